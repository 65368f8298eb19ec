package tripwave.rtl.internal.synth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a design takes of an FPGA, under names that hold for every family. */
public enum Resource {
  /** Look-up tables. After routing for iCE40 it is logic cells, each with its register. */
  LOGIC("logic", "ICESTORM_LC", "TRELLIS_COMB", "TRELLIS_SLICE"),
  /** Flip-flops, where they are counted apart. */
  REGISTERS("registers", "TRELLIS_FF"),
  /** Dual-port RAM blocks. */
  BLOCK_RAM("block RAM", "ICESTORM_RAM", "DP16KD"),
  /** The large RAM blocks of an iCE40 UltraPlus. */
  SINGLE_PORT_RAM("single-port RAM", "ICESTORM_SPRAM"),
  /** Hard multipliers. */
  MULTIPLIERS("multipliers", "ICESTORM_DSP", "MULT18X18D");

  private final String title;
  private final String routerCells;

  Resource(String title, String... routerCells) {
    this.title = title;
    this.routerCells = String.join(" ", routerCells);
  }

  /** Returns the resource that nextpnr counts under a name. */
  static Optional<Resource> ofRouterCell(String cell) {
    return Arrays.stream(values())
        .filter(resource -> List.of(resource.routerCells.split(" ", -1)).contains(cell))
        .findFirst();
  }

  @Override
  public String toString() {
    return title;
  }
}
