package tripwave.rtl.internal.board;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tripwave.rtl.hdl.Verilog;

/** Behavioural modules for vendors' blocks. Each has only the ports and parameters in use here. */
final class StandIns {
  private static final List<String> BLOCKS =
      List.of(
          "SB_PLL40_CORE",
          "SB_PLL40_PAD",
          "EHXPLLL",
          "DCCA",
          "DELAYG",
          "IFS1P3BX",
          "OFS1P3BX",
          "PLLE2_BASE",
          "FDSE",
          "BUFG",
          "IBUFDS_GTE2",
          XdmaBlock.MODULE);

  private StandIns() {}

  /** Returns those that a top module needs, by file name. */
  static Map<String, String> of(Verilog design) {
    String top = Objects.requireNonNull(design.files().get(design.top() + ".v"));
    Map<String, String> files = new TreeMap<>();
    for (String block : BLOCKS) {
      if (top.contains(" " + block + " ")) {
        files.put(block + ".v", BundledFiles.of(block + ".v"));
      }
    }
    if (files.values().stream().anyMatch(text -> text.contains("tw_pll_stand_in"))) {
      files.put("tw_pll_stand_in.v", BundledFiles.of("tw_pll_stand_in.v"));
    }
    return files;
  }

  /** Returns those that Yosys needs as black boxes. It knows the chips' own blocks. */
  static Map<String, String> unknownToYosys(Verilog design) {
    Map<String, String> files = of(design);
    files.keySet().retainAll(List.of(XdmaBlock.MODULE + ".v"));
    return files;
  }
}
