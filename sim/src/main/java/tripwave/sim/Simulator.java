package tripwave.sim;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tripwave.driver.Device;
import tripwave.driver.Link;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.internal.synth.Tool;
import tripwave.sim.internal.BuildCache;
import tripwave.sim.internal.Playback;
import tripwave.sim.internal.Resources;
import tripwave.sim.internal.SimulatorLink;
import tripwave.sim.internal.VerilatorBuild;

/** An RTL simulator, run as a child process on binary pipes. Builds are cached. */
public enum Simulator {
  /** Compiled and fast. Registers and memories start as noise. */
  VERILATOR,
  /** Interpreted and slow, but it has X, and fails if one reaches an output. */
  ICARUS;

  /** A simulator on a loaded machine can be slow, but one that dies is noticed at once. */
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private List<Tool> tools() {
    return this == VERILATOR ? List.of(Tool.VERILATOR, Tool.CXX) : List.of(Tool.IVERILOG);
  }

  /** Returns whether the programs that this simulator needs are installed. */
  public boolean isInstalled() {
    return tools().stream().allMatch(tool -> tool.find().isPresent());
  }

  /** Returns a simulated board: {@code core} in its shell, behind the real driver. */
  public Device open(Core core) {
    if (core instanceof AdcCore && this == VERILATOR) {
      return playing(core, Playback.NONE);
    }
    Verilog board = Shell.verilog(core, ShellSizes.DEFAULT, Fabric.WITH_MULTIPLIERS, "");
    return Device.open(link(board, Stalls.NONE), TIMEOUT);
  }

  /**
   * Returns a simulated board in Verilator, whose converter plays a file once.
   *
   * @param samples interleaved 16-bit I and Q, little-endian
   * @param perClock the converter's samples for each of the core's clocks
   */
  public static Device playing(AdcCore core, Path samples, double perClock) {
    return playing(core, new Playback(samples, perClock));
  }

  private static Device playing(Core core, Playback playback) {
    Verilog board = Shell.verilog(core, ShellSizes.DEFAULT, Fabric.WITH_MULTIPLIERS, "");
    List<String> defines = new ArrayList<>(List.of("IN_BYTES=4", "OUT_BYTES=4"));
    defines.addAll(Playback.defines(core));
    return Device.open(
        new SimulatorLink(
            "verilator",
            playback.around(verilator(board, defines, Stalls.NONE, null)),
            Integer.BYTES),
        TIMEOUT);
  }

  /**
   * Returns a design as a link. Its top module must have {@code clk}, {@code rst}, {@code busy},
   * {@code alarm}, and {@code s_axis} and {@code m_axis} in whole 32-bit words. It runs until it
   * has been neither busy nor moving words for 48 clocks.
   */
  public Link link(Verilog design, Stalls stalls) {
    return start(design, stalls, null);
  }

  SimulatorLink start(Verilog design, Stalls stalls, @Nullable Path waveform) {
    int inBytes = beatBytes(design, "s_axis_tdata");
    List<String> defines =
        List.of("IN_BYTES=" + inBytes, "OUT_BYTES=" + beatBytes(design, "m_axis_tdata"));
    List<String> command =
        this == VERILATOR
            ? verilator(design, defines, stalls, waveform)
            : icarus(design, defines, stalls, waveform);
    return new SimulatorLink(name().toLowerCase(Locale.ROOT), command, inBytes);
  }

  private static List<String> verilator(
      Verilog design, List<String> defines, Stalls stalls, @Nullable Path waveform) {
    Path program =
        VerilatorBuild.program(
            design, Playback.with("stream_harness.cpp"), defines, waveform != null);
    return List.of(
        program.toString(),
        Integer.toString(stalls.seed()),
        Integer.toString(stalls.idlePercent()),
        Integer.toString(stalls.stallPercent()),
        Objects.toString(waveform, ""));
  }

  private static List<String> icarus(
      Verilog design, List<String> defines, Stalls stalls, @Nullable Path waveform) {
    String harness = Resources.text("stream_harness.v");
    List<String> ingredients = new ArrayList<>(design.files().values());
    ingredients.addAll(List.of(Tool.IVERILOG.version(), design.top(), harness));
    Path built =
        BuildCache.get(
            "icarus",
            ingredients,
            folder -> {
              List<String> arguments =
                  new ArrayList<>(List.of("-g2005", "-o", "simulator", "-DTOP=" + design.top()));
              defines.forEach(define -> arguments.add("-D" + define));
              Files.writeString(folder.resolve("harness.v"), harness);
              arguments.add("harness.v");
              arguments.addAll(design.writeTo(folder));
              Tool.IVERILOG.run(folder, folder.resolve("iverilog.log"), arguments);
            });
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "exec vvp -n \"$@\" 3>&1 1>&2", "vvp"));
    command.add(built.resolve("simulator").toString());
    command.addAll(
        List.of(
            "+seed=" + stalls.seed(),
            "+idle=" + stalls.idlePercent(),
            "+stall=" + stalls.stallPercent()));
    if (waveform != null) {
      command.add("+waveform=" + waveform);
    }
    return command;
  }

  private static int beatBytes(Verilog design, String port) {
    int width = design.widthOf(port);
    if (width % 32 != 0) {
      throw new IllegalArgumentException(
          port + " must be whole 32-bit words, but has " + width + " bits");
    }
    return width / 8;
  }
}
