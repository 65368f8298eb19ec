package tripwave.rtl.synth;

import java.util.List;
import tripwave.rtl.hdl.Fabric;

/**
 * An FPGA that the open tools can route.
 *
 * @param name its name in reports
 * @param fabric what it offers the generator
 * @param synthesis the Yosys command that maps to it, less {@code -top} and {@code -json}
 * @param router the nextpnr for its family
 * @param routerArguments the flags that name the device and package
 */
public record Part(
    String name, Fabric fabric, String synthesis, Tool router, List<String> routerArguments) {
  /** The iCE40HX8K in the package of Lattice's breakout board. */
  public static final Part HX8K =
      new Part(
          "iCE40HX8K",
          Fabric.LOGIC_ONLY,
          "synth_ice40",
          Tool.NEXTPNR_ICE40,
          List.of("--hx8k", "--package", "ct256"));

  /** Copies the flags. */
  public Part {
    routerArguments = List.copyOf(routerArguments);
  }
}
