package tripwave.boards;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import tripwave.cli.Main;
import tripwave.rtl.internal.synth.Tool;
import tripwave.support.Cli;

/** Runs tripwave in a folder with a PATH and a cache of its own, so a test chooses the tools. */
record Sandbox(Path folder) {
  /** Puts a shell script on the PATH. It can use only the shell's own commands. */
  Sandbox mock(String command, String script) throws IOException {
    Path file = Files.writeString(bin().resolve(command), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    return this;
  }

  /** Puts real tools on the PATH. */
  Sandbox real(Tool... tools) throws IOException {
    for (Tool tool : tools) {
      mock(
          tool.command(),
          "PATH='%s' exec '%s' \"$@\"".formatted(System.getenv("PATH"), tool.require()));
    }
    return this;
  }

  /** Runs {@code tripwave build} as a user of the given name. */
  Cli build(String user, String arguments) throws IOException, InterruptedException {
    return tripwave("-Duser.name=" + user, "build " + arguments);
  }

  /** Runs any command, with one system property. */
  Cli tripwave(String property, String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", property));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments.split(" ", -1)));
    File out = folder.resolve("stdout").toFile();
    File err = folder.resolve("stderr").toFile();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out)
            .redirectError(err);
    builder.environment().put("PATH", bin().toString());
    builder.environment().put("TRIPWAVE_CACHE", folder.resolve("cache").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    int exitCode = process.waitFor();
    return new Cli(exitCode, Files.readString(out.toPath()), Files.readString(err.toPath()));
  }

  private Path bin() throws IOException {
    return Files.createDirectories(folder.resolve("bin"));
  }
}
