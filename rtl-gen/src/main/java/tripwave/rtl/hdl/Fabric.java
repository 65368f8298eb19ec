package tripwave.rtl.hdl;

/**
 * What the target FPGA offers beyond logic and dual-port RAM. It changes the structure and latency
 * of parts, never their results.
 *
 * @param hardMultipliers whether to leave products to synthesis, or else build them from adders
 * @param singlePortRam whether long delays belong in single-port RAM, as on an iCE40 UltraPlus
 */
public record Fabric(boolean hardMultipliers, boolean singlePortRam) {
  /** Most FPGAs. */
  public static final Fabric WITH_MULTIPLIERS = new Fabric(true, false);

  /** Parts with no multipliers, such as the iCE40HX. */
  public static final Fabric LOGIC_ONLY = new Fabric(false, false);

  /** The iCE40 UltraPlus, most of whose memory has one port. */
  public static final Fabric ULTRA_PLUS = new Fabric(true, true);
}
