package tripwave.rtl.internal.synth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import tripwave.rtl.ToolException;

/**
 * An outside program, found on the PATH or among the {@link Ecp5Tools}.
 *
 * @param command its name
 * @param versionFlag the flag that prints its version; empty if it has none
 * @param debianPackage what to install with apt-get; empty for the ECP5 tools, which PyPI has
 * @param homebrewPackage what to install with Homebrew
 */
public record Tool(
    String command, String versionFlag, String debianPackage, String homebrewPackage) {
  /** The fast simulator. */
  public static final Tool VERILATOR = new Tool("verilator", "--version", "verilator", "verilator");

  /** The compiler for Verilator's output. */
  public static final Tool CXX = new Tool("c++", "--version", "g++", "gcc");

  /** The four-state simulator's compiler. */
  public static final Tool IVERILOG = new Tool("iverilog", "-V", "iverilog", "icarus-verilog");

  /** Synthesis. */
  public static final Tool YOSYS = new Tool("yosys", "-V", "yosys", "yosys");

  /** Place and route for iCE40. */
  public static final Tool NEXTPNR_ICE40 =
      new Tool("nextpnr-ice40", "--version", "nextpnr-ice40", "nextpnr-ice40");

  /** The packer of iCE40 bitstreams. */
  public static final Tool ICEPACK = new Tool("icepack", "", "fpga-icestorm", "icestorm");

  /** The programmer for iCE40 boards. */
  public static final Tool ICEPROG = new Tool("iceprog", "", "fpga-icestorm", "icestorm");

  /** Place and route for ECP5. */
  public static final Tool NEXTPNR_ECP5 = new Tool("nextpnr-ecp5", "--version", "", "");

  /** The packer of ECP5 bitstreams. */
  public static final Tool ECPPACK = new Tool("ecppack", "--version", "", "");

  /** The programmer for ECP5 and Artix-7 boards. */
  public static final Tool OPENFPGALOADER =
      new Tool("openFPGALoader", "--Version", "openfpgaloader", "openfpgaloader");

  /** A program that a signal ends has this plus the signal's number as its exit status. */
  private static final int SIGNALLED = 128;

  private static final int LAST_SIGNAL = 31;

  /** Returns where the program is, if it is installed. A native one comes before PyPI's. */
  public Optional<Path> find() {
    if (!comesFromPypi()) {
      return onPath(command);
    }
    String portable = "yowasp-" + command;
    return onPath(command).or(() -> onPath(portable)).or(() -> Ecp5Tools.find(portable));
  }

  /** Returns how to install the program on this system. */
  public String installHint() {
    if (comesFromPypi()) {
      return "pipx install " + Ecp5Tools.PACKAGE;
    }
    return installHint(debianPackage, homebrewPackage);
  }

  /** Returns how to install a package on this system. */
  public static String installHint(String debianPackage, String homebrewPackage) {
    boolean mac = System.getProperty("os.name", "").startsWith("Mac");
    return mac ? "brew install " + homebrewPackage : "sudo apt-get install " + debianPackage;
  }

  /** Returns where the program is, or throws a {@link ToolException} that says how to get it. */
  public Path require() {
    return find()
        .orElseThrow(
            () -> new ToolException(command + " is not installed.\nTo get it: " + installHint()));
  }

  /** Returns the first line that the program prints about its version, or else where it is. */
  public String version() {
    Path program = require();
    // PyPI's builds compile themselves on their first run, which is too slow for a query.
    if (versionFlag.isEmpty() || !program.endsWith(command)) {
      return program.toString();
    }
    return output(versionFlag).lines().findFirst().orElse("");
  }

  /** Runs a short query, and returns what it prints. */
  public String output(String... arguments) {
    try {
      Process process = builder(require(), List.of(arguments)).start();
      process.getOutputStream().close();
      return new String(process.getInputStream().readAllBytes(), ISO_8859_1).strip();
    } catch (IOException e) {
      throw new ToolException("cannot run " + command + ": " + e.getMessage(), e);
    }
  }

  /** Runs the program in a folder, with all that it prints going to {@code log}. */
  public void run(Path folder, Path log, List<String> arguments) {
    runFrom(require(), folder, log, arguments);
  }

  void runFrom(Path program, Path folder, Path log, List<String> arguments) {
    runUnless(text -> false, program, folder, log, arguments);
  }

  /** Ends the program and returns false if its log, read every few seconds, looks hopeless. */
  boolean runUnless(
      Predicate<String> hopeless, Path program, Path folder, Path log, List<String> arguments) {
    try {
      Process process =
          builder(program, arguments)
              .directory(folder.toFile())
              .redirectOutput(log.toFile())
              .start();
      try {
        process.getOutputStream().close();
        while (!process.waitFor(2, TimeUnit.SECONDS)) {
          if (hopeless.test(Files.readString(log, ISO_8859_1))) {
            return false;
          }
        }
        int status = process.exitValue();
        if (status != 0) {
          String cause =
              status > SIGNALLED && status <= SIGNALLED + LAST_SIGNAL
                  ? " was ended by signal " + (status - SIGNALLED)
                  : " failed: " + firstProblem(log);
          throw new ToolException(command + cause + "\nIts log is " + log);
        }
        return true;
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      throw new ToolException("cannot run " + command + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException(command + " was interrupted", e);
    }
  }

  private boolean comesFromPypi() {
    return debianPackage.isEmpty();
  }

  private static Optional<Path> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, name))
        .filter(path -> Files.isExecutable(path) && !Files.isDirectory(path))
        .findFirst();
  }

  private static ProcessBuilder builder(Path program, List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    words.add(0, program.toAbsolutePath().toString());
    return new ProcessBuilder(words).redirectErrorStream(true);
  }

  private static String firstProblem(Path log) throws IOException {
    List<String> lines = Files.readAllLines(log, ISO_8859_1);
    return lines.stream()
        .filter(line -> line.matches(".*(ERROR|%Error|%Warning|error:|syntax error).*"))
        .findFirst()
        .orElse(lines.isEmpty() ? "it printed nothing" : lines.get(lines.size() - 1))
        .strip();
  }
}
