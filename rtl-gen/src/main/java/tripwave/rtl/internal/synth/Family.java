package tripwave.rtl.internal.synth;

import java.util.List;
import java.util.Map;

/** A family of FPGAs: its tools, and the names of its files and cells. */
public enum Family {
  /** Lattice iCE40, with IceStorm. */
  ICE40("pcf", "bin"),
  /** Lattice ECP5, with Trellis. */
  ECP5("lpf", "bit"),
  /** AMD Artix-7. Yosys can synthesise for it, but a bitstream takes Vivado. */
  ARTIX7("xdc", "bit");

  private final String constraintsExtension;
  private final String bitstreamExtension;

  Family(String constraintsExtension, String bitstreamExtension) {
    this.constraintsExtension = constraintsExtension;
    this.bitstreamExtension = bitstreamExtension;
  }

  /** Returns how the names of its pin files end, without the dot. */
  public String constraintsExtension() {
    return constraintsExtension;
  }

  /** Returns how the names of its bitstreams end, without the dot. */
  public String bitstreamExtension() {
    return bitstreamExtension;
  }

  /** Returns its nextpnr. Throws for a family that has none. */
  public Tool router() {
    return requireOpenFlow() == ICE40 ? Tool.NEXTPNR_ICE40 : Tool.NEXTPNR_ECP5;
  }

  /** Returns what turns nextpnr's output into a bitstream. Throws for a family that has none. */
  public Tool packer() {
    return requireOpenFlow() == ICE40 ? Tool.ICEPACK : Tool.ECPPACK;
  }

  /** Returns the flags that give nextpnr its pins and its output file. */
  List<String> routerFiles(String constraints, String routed) {
    return requireOpenFlow() == ICE40
        ? List.of("--pcf", constraints, "--asc", routed)
        : List.of("--lpf", constraints, "--textcfg", routed);
  }

  List<String> packerFiles(String routed, String bitstream) {
    return requireOpenFlow() == ICE40
        ? List.of(routed, bitstream)
        : List.of("--compress", routed, bitstream);
  }

  /** Returns, for each resource, a pattern for the cells that Yosys makes of it. */
  Map<Resource, String> synthesisedCells() {
    return switch (this) {
      case ICE40 ->
          Map.of(
              Resource.LOGIC, "SB_LUT4",
              Resource.REGISTERS, "SB_DFF.*",
              Resource.BLOCK_RAM, "SB_RAM40_4K.*",
              Resource.SINGLE_PORT_RAM, "SB_SPRAM256KA",
              Resource.MULTIPLIERS, "SB_MAC16");
      case ECP5 ->
          Map.of(
              Resource.LOGIC, "LUT4",
              Resource.REGISTERS, "TRELLIS_FF",
              Resource.BLOCK_RAM, "DP16KD|PDPW16KD",
              Resource.MULTIPLIERS, "MULT18X18D");
      case ARTIX7 ->
          Map.of(
              Resource.LOGIC, "LUT[1-6]|SRL.*",
              Resource.REGISTERS, "FD[RSCP]E",
              Resource.BLOCK_RAM, "RAMB(18|36)E1",
              Resource.MULTIPLIERS, "DSP48E1");
    };
  }

  private Family requireOpenFlow() {
    if (this == ARTIX7) {
      throw new IllegalStateException("only Vivado routes for Artix-7");
    }
    return this;
  }
}
