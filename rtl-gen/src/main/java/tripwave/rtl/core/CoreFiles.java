package tripwave.rtl.core;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.TreeMap;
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

  /** Returns the Verilog, the register table, a C header and a FuseSoC core file, by file name. */
  public static Map<String, String> all(Core core, Fabric fabric, String origin) {
    Verilog verilog = verilog(core, fabric, origin);
    String stem = "tw_" + core.name();
    Map<String, String> files = new TreeMap<>(verilog.files());
    files.put(stem + "_registers.md", RegisterMap.markdown(core, origin));
    files.put(stem + "_registers.h", RegisterMap.cHeader(core, origin));
    files.put(stem + ".core", fuseSocCore(core, verilog, origin));
    return files;
  }

  private static String fuseSocCore(Core core, Verilog verilog, String origin) {
    return """
        CAPI=2:
        # %s
        name: tripwave:cores:%s
        description: "%s"

        filesets:
          rtl:
            file_type: verilogSource
            files:
        %s
        targets:
          default:
            filesets: [rtl]
          lint:
            filesets: [rtl]
            toplevel: %s
            flow: lint
            flow_options:
              tool: verilator
              verilator_options: [-Wall]
        """
        .formatted(
            origin,
            core.name(),
            core.description().replace('\n', ' '),
            verilog.files().keySet().stream()
                .map(name -> "      - " + name + "\n")
                .collect(joining()),
            verilog.top());
  }
}
