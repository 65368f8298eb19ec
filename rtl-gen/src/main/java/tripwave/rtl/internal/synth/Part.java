package tripwave.rtl.internal.synth;

import java.util.List;
import tripwave.rtl.hdl.Fabric;

/**
 * An FPGA in a package.
 *
 * @param name its name in reports, which for an Artix-7 is Vivado's name for it
 * @param family which tools it takes
 * @param fabric what it offers the generator
 * @param synthesis the Yosys commands that map to it; each {@code synth_} one is given {@code -top}
 * @param routerArguments the flags that name the device and package to nextpnr
 */
public record Part(
    String name, Family family, Fabric fabric, String synthesis, List<String> routerArguments) {
  /** The iCE40HX8K in the package of Lattice's breakout board. */
  public static final Part HX8K =
      new Part(
          "iCE40HX8K",
          Family.ICE40,
          Fabric.LOGIC_ONLY,
          "synth_ice40",
          List.of("--hx8k", "--package", "ct256"));

  /** The iCE40UP5K, with its multipliers and single-port RAM. */
  public static final Part UP5K =
      new Part(
          "iCE40UP5K",
          Family.ICE40,
          Fabric.ULTRA_PLUS,
          // Yosys 0.23 crashes when it tries to pull a sum of two products into their DSP blocks,
          // so multipliers stay in their modules until they are mapped.
          """
          synth_ice40 -run :flatten
          setattr -mod -set keep_hierarchy 1 t:$mul %m
          synth_ice40 -dsp -spram -run flatten:map_ram
          setattr -mod -unset keep_hierarchy
          flatten
          opt
          synth_ice40 -dsp -spram -run map_ram:
          """,
          List.of("--up5k", "--package", "sg48"));

  /** The smallest ECP5. Like the others, it is of the slowest grade and has 381 balls. */
  public static final Part ECP5_12F = ecp5(12);

  /** The ECP5 with 24,288 look-up tables. */
  public static final Part ECP5_25F = ecp5(25);

  /** The ECP5 with 43,848 look-up tables. */
  public static final Part ECP5_45F = ecp5(45);

  /** The ECP5 with 83,640 look-up tables. */
  public static final Part ECP5_85F = ecp5(85);

  /** Copies the flags. */
  public Part {
    routerArguments = List.copyOf(routerArguments);
  }

  /** Returns an Artix-7, by Vivado's name for it. */
  public static Part artix7(String name) {
    return new Part(
        name, Family.ARTIX7, Fabric.WITH_MULTIPLIERS, "synth_xilinx -flatten", List.of());
  }

  private static Part ecp5(int thousands) {
    return new Part(
        "LFE5U-" + thousands + "F",
        Family.ECP5,
        Fabric.WITH_MULTIPLIERS,
        "synth_ecp5",
        List.of("--" + thousands + "k", "--package", "CABGA381", "--speed", "6"));
  }
}
