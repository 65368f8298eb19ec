package tripwave.rtl.hdl;

/** How nets are spelled in one place in the Verilog. */
interface Scope {
  /** Returns the net that is written for this one, which may be only another name for it. */
  Net resolve(Net net);

  /** Returns whether a net is written by its name, and never as an expression in place. */
  boolean isNamed(Net net);

  /** Returns whether writing a net's expression in place would write it more than once. */
  boolean isShared(Net net);

  /** Notes that a net is read more often than the netlist shows. */
  void share(Net net);

  /** Returns {@code count} bits of a net from {@code low} up, and sees that it is defined. */
  String read(Net net, int low, int count);
}
