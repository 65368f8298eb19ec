package tripwave.rtl.internal.board;

import tripwave.rtl.hdl.Verilog;

/** Fills in the Tcl that makes a Vivado project and runs it through to a bitstream. */
final class VivadoScript {
  private VivadoScript() {}

  static String of(BoardTop design, Verilog verilog, String origin) {
    Board board = design.board();
    return BundledFiles.of("vivado.tcl")
        .replace("@TOP@", verilog.top())
        .replace("@PART@", design.part().name())
        .replace("@SOURCES@", String.join("\n  ", verilog.files().keySet()))
        .replace("@CONSTRAINTS@", board.constraintsName())
        .replace("@IP@\n", board.link() instanceof HostLink.Pcie ? BundledFiles.of("xdma.tcl") : "")
        .replace("@PLACEMENT@\n", placement(board))
        .replace("@ORIGIN@", origin);
  }

  /** A PCIe board has a second file in constraints/, which moves the lanes to its own wiring. */
  private static String placement(Board board) {
    return board.link() instanceof HostLink.Pcie
        ? BundledFiles.of("/constraints/" + board.name() + "-lanes.tcl") + "\n"
        : "";
  }
}
