package tripwave.rtl.core;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Verilog;

/** What {@code tripwave generate} writes for a core. */
public final class CoreFiles {
  private CoreFiles() {}

  /**
   * Returns the AXI4-Lite wrapper as a top module, with the bare core {@code tw_NAME} in it.
   *
   * @param origin a line for each file's header, saying how to make it again
   */
  public static Verilog verilog(Core core, Fabric fabric, String origin) {
    Design design = new Design(fabric);
    Component outside = design.outside();
    Stream items = design.externalStream("items", Range.unsigned(8 * core.shape().itemBytes()));
    if (core.shape().framed()) {
      items =
          new Stream(items.data(), items.valid(), items.ready(), outside.wire("last", Range.BIT));
    }
    AxiLiteWrapper.build(outside, core, items, AxiLiteWrapper.Requests.external(outside));
    return design.elaborate(core.name(), origin);
  }

  /** Returns the Verilog and the register table, by file name. */
  public static Map<String, String> all(Core core, Fabric fabric, String origin) {
    Map<String, String> files = new TreeMap<>(verilog(core, fabric, origin).files());
    files.put("tw_" + core.name() + "_registers.md", registerTable(core, origin));
    return files;
  }

  private static String registerTable(Core core, String origin) {
    StringBuilder table = new StringBuilder("# Registers of tw_" + core.name() + "_axil\n\n");
    table.append(origin).append("\n\n");
    table.append(
        """
        Offsets are in bytes. Write whole words, and only values in the range.
        Writing a *setting* restarts the core, a *live* register takes effect in mid-stream,
        and an *action* is over when BUSY reads 0.

        | Offset | Name | Kind | Range | After reset | Meaning |
        |---|---|---|---|---|---|
        """);
    for (Field field : RegisteredCore.allFields(core)) {
      Register.Spec spec = field.register().spec();
      table.append(
          String.format(
              Locale.ROOT,
              "| 0x%02X | %s | %s | %s | %s | %s |\n",
              4 * spec.address(),
              field.register().name(),
              spec.access().name().toLowerCase(Locale.ROOT),
              spec.access() == Register.Access.CONSTANT ? "" : field.range(),
              spec.access() == Register.Access.STATUS ? "" : field.initial(),
              spec.meaning()));
    }
    return table.toString();
  }
}
