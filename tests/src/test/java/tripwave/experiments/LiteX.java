package tripwave.experiments;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tripwave.rtl.internal.synth.Cache;
import tripwave.rtl.internal.synth.Ecp5Tools;
import tripwave.support.Cli;
import tripwave.support.Shared;

/** Installs LiteX in the cache, and routes the example SoC. It fails if timing does. */
public final class LiteX {
  private LiteX() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Cache.folder().resolve("litex"));
    Path bin = folder.resolve("venv/bin");
    run(folder, "python3", "-m", "venv", "venv");
    run(folder, bin + "/pip", "-q", "install", "litex==2024.12", "migen==0.10.0");
    Ecp5Tools.install();
    for (String tool : new String[] {"nextpnr-ecp5", "ecppack"}) {
      Path installed = Ecp5Tools.folder().resolve("bin/yowasp-" + tool);
      if (Files.exists(installed) && !Files.exists(bin.resolve(tool))) {
        Files.createSymbolicLink(bin.resolve(tool), installed);
      }
    }
    Cli.run(
            "generate",
            "kld",
            "--adc",
            "--adc-layout=real",
            "--mailbox",
            "--max-window=1023",
            "-o",
            folder.resolve("rtl"))
        .succeeded();
    run(folder, bin + "/python3", Shared.root() + "/examples/litex/soc.py", "rtl");
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile()).inheritIO();
    builder
        .environment()
        .merge("PATH", folder + "/venv/bin", (path, own) -> path + File.pathSeparator + own);
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed");
    }
  }
}
