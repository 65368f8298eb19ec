package tripwave.sim.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.model.SettingException;
import tripwave.rtl.ToolException;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.HostLink;

/** A UART board's whole top module in Verilator, behind a pseudo-terminal. */
public final class SimulatedBoard implements AutoCloseable {
  private final Process process;
  private final Path port;

  private SimulatedBoard(Process process, Path port) {
    this.process = process;
    this.port = port;
  }

  /** Builds the board if it is not cached, and powers it up. */
  public static SimulatedBoard start(BoardTop design) {
    return start(design, design.simulated(), Playback.NONE);
  }

  /** Does the same with other Verilog for that design, such as its netlist, and a converter. */
  public static SimulatedBoard start(BoardTop design, Verilog verilog, Playback playback) {
    if (!(design.board().link() instanceof HostLink.Uart uart)) {
      throw new SettingException(
          "the "
              + design.board().name()
              + " board talks over "
              + design.board().link()
              + ", and only a UART fits behind a pseudo-terminal\nChoose a UART board, or use --on verilator.");
    }
    Path program =
        VerilatorBuild.program(
            verilog, Playback.with("uart_harness.cpp"), Playback.defines(design.core()), false);
    String hertz = Long.toString(Math.round(design.megahertz() * 1e6));
    try {
      Process process =
          new ProcessBuilder(
                  SimulatorLink.shielded(
                      playback.around(
                          List.of(program.toString(), hertz, Integer.toString(uart.baud())))))
              .redirectErrorStream(true)
              .start();
      String line = process.inputReader(UTF_8).readLine();
      if (line == null || !line.startsWith("/")) {
        process.destroy();
        throw new ToolException(
            "the simulated board did not start" + (line == null ? "" : ": " + line));
      }
      return new SimulatedBoard(process, Path.of(line));
    } catch (IOException e) {
      throw new ToolException("cannot start the simulated board: " + e.getMessage(), e);
    }
  }

  /** Returns the terminal that a host opens as its serial port. */
  public Path port() {
    return port;
  }

  /** Returns whether the simulator is still running. */
  public boolean isRunning() {
    return process.isAlive();
  }

  /** Unplugs the board. */
  @Override
  public void close() {
    process.destroy();
  }
}
