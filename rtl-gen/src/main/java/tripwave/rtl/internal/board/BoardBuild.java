package tripwave.rtl.internal.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Family;
import tripwave.rtl.internal.synth.Flow;
import tripwave.rtl.internal.synth.Resource;
import tripwave.rtl.internal.synth.Routing;

/** The steps from a board's design to its bitstream, in a folder that keeps sources and logs. */
public final class BoardBuild {
  /** The name of the project script that Artix-7 boards get. */
  public static final String VIVADO_SCRIPT = "build.tcl";

  /** Seeds move Fmax by several percent, so within this much another one is worth a try. */
  private static final double NEAR_MISS = 0.1;

  /** The router does not work on paths from pins, so a seed moves those by about this much. */
  private static final double NEAR_MISS_NANOSECONDS = 1.5;

  private final BoardTop design;
  private final Verilog verilog;
  private final Path folder;

  /**
   * The result of placing and routing with one seed.
   *
   * @param seed nextpnr's seed
   * @param area what the design takes of the part
   * @param clocks the timing of each clock
   * @param pins the margins at the pins of a bus that has a budget; empty if there is none, or if a
   *     clock fails
   * @param log nextpnr's log, which holds the critical paths
   */
  public record Attempt(
      int seed,
      Map<Resource, Routing.Use> area,
      List<Timing> clocks,
      List<PinMargin> pins,
      Path log) {
    /** Returns whether every clock and every pin is met. */
    public boolean meetsTiming() {
      return clocks.stream().allMatch(Timing::isMet) && pins.stream().allMatch(PinMargin::isMet);
    }

    /** Returns whether timing failed by so little that another seed may meet it. */
    public boolean isNearMiss() {
      return !meetsTiming()
          && clocks.stream().allMatch(clock -> clock.fmax() >= (1 - NEAR_MISS) * clock.megahertz())
          && pins.stream().allMatch(pin -> pin.nanoseconds() >= -NEAR_MISS_NANOSECONDS);
    }
  }

  /** A design that has been through Yosys. */
  public final class Netlist {
    private final Flow flow;

    private Netlist(Flow flow) {
      this.flow = flow;
    }

    /** Returns how many cells of each resource Yosys made. */
    public Map<Resource, Integer> cells() throws IOException {
      return flow.cells();
    }

    /** Places and routes, and writes the bitstream only if timing is met. */
    public Attempt route(int seed) throws IOException {
      int target = (int) Math.ceil(design.megahertz());
      boolean timesPins = FifoPins.areOn(design.board());
      Routing routing = flow.routeToPins(seed, target, design.board().constraintsName(), timesPins);
      List<Timing> clocks = Timing.of(design, routing);
      List<PinMargin> pins =
          timesPins && clocks.stream().allMatch(Timing::isMet)
              ? FifoPins.margins(flow.delays())
              : List.of();
      Attempt attempt = new Attempt(seed, routing.area(), clocks, pins, flow.log(seed));
      if (attempt.meetsTiming()) {
        flow.pack(design.bitstream());
      }
      return attempt;
    }
  }

  private BoardBuild(BoardTop design, Verilog verilog, Path folder) {
    this.design = design;
    this.verilog = verilog;
    this.folder = folder;
  }

  /**
   * Writes the Verilog, the pin file and any Vivado script. It deletes an earlier bitstream of the
   * same name, which would otherwise pass for the result of these sources.
   *
   * @param origin a line for each file's header, saying how to make it again
   */
  public static BoardBuild start(BoardTop design, String origin, Path folder) throws IOException {
    Board board = design.board();
    Verilog verilog = design.verilog(origin);
    String constraints = design.constraints(verilog);
    List<String> problems = Pins.problems(verilog.ports(), board.family(), constraints);
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(
          "constraints/" + board.constraintsName() + ": " + String.join("; ", problems));
    }
    Files.createDirectories(folder);
    Files.deleteIfExists(folder.resolve(design.bitstream()));
    verilog.writeTo(folder);
    Files.writeString(folder.resolve(board.constraintsName()), constraints);
    if (board.family() == Family.ARTIX7) {
      Files.writeString(folder.resolve(VIVADO_SCRIPT), VivadoScript.of(design, verilog, origin));
    }
    return new BoardBuild(design, verilog, folder);
  }

  /** Runs Yosys. */
  public Netlist synthesise() throws IOException {
    return new Netlist(
        Flow.synthesise(verilog, StandIns.unknownToYosys(verilog), design.part(), folder));
  }
}
