package tripwave.rtl.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.board.MailboxFiles;
import tripwave.rtl.internal.link.Mailbox;

/** What {@code tripwave generate} writes for a core. */
public final class CoreFiles {
  private CoreFiles() {}

  /**
   * Returns the AXI4-Lite wrapper as a top module, with the bare core {@code tw_NAME} in it.
   *
   * @param origin a line for each file's header, saying how to make it again
   */
  public static Verilog verilog(Core core, Fabric fabric, String origin) {
    return verilog(Packaging.of(core), fabric, origin);
  }

  /** Does the same, under the packaging's name and with its extras. */
  public static Verilog verilog(Packaging packaging, Fabric fabric, String origin) {
    if (packaging.has(Extra.MAILBOX)) {
      return Mailbox.verilog(packaging, fabric, origin);
    }
    Core core = packaging.core();
    Design design = new Design(fabric);
    Component outside = design.outside();
    Stream items = design.externalStream("items", Range.unsigned(8 * core.shape().itemBytes()));
    if (core.shape().framed()) {
      items =
          new Stream(items.data(), items.valid(), items.ready(), outside.wire("last", Range.BIT));
    }
    AxiLiteWrapper.build(outside, packaging, items, AxiLiteWrapper.Requests.external(outside));
    return design.elaborate(core.name(), origin, packaging.name());
  }

  /** Returns the Verilog, the register table, a C header and the project files, by file name. */
  public static Map<String, String> all(Core core, Fabric fabric, String origin) {
    return all(Packaging.of(core), fabric, origin, List.of());
  }

  /**
   * Does the same, with the files of any preset.
   *
   * @param further other files that go with them, for the FuseSoC core file to list
   */
  public static Map<String, String> all(
      Packaging packaging, Fabric fabric, String origin, List<String> further) {
    Verilog verilog = verilog(packaging, fabric, origin);
    String stem = packaging.name();
    Map<String, String> others = new TreeMap<>();
    if (packaging.has(Extra.MAILBOX)) {
      others.putAll(MailboxFiles.of(packaging, verilog, origin));
    } else {
      others.put(stem + "_registers.md", RegisterMap.markdown(packaging, origin));
      others.put(stem + "_registers.h", RegisterMap.cHeader(packaging, origin));
    }
    others.put(stem + "_vivado_ip.tcl", vivadoScript(packaging, verilog, origin));
    if (!packaging.preset().isEmpty()) {
      others.put(stem + "_profile.h", RegisterMap.presetInC(packaging, origin));
      others.put(stem + "_profile.txt", RegisterMap.presetAsList(packaging, origin));
    }
    List<String> listed = new ArrayList<>(others.keySet());
    listed.addAll(further);
    Map<String, String> files = new TreeMap<>(verilog.files());
    files.putAll(others);
    files.put(stem + ".core", fuseSocCore(packaging, verilog, listed, origin));
    return files;
  }

  private static String fuseSocCore(
      Packaging packaging, Verilog verilog, List<String> others, String origin) {
    Core core = packaging.core();
    return """
        CAPI=2:
        # %s
        name: tripwave:cores:%s:%s
        description: "%s"

        filesets:
          rtl:
            file_type: verilogSource
            files:
        %s  others:
            file_type: user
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
            packaging.name().equals("tw_" + core.name()) ? core.name() : packaging.name(),
            Verilog.GENERATOR_VERSION,
            core.description().replace('\n', ' '),
            items(verilog.files().keySet()),
            items(others),
            verilog.top());
  }

  private static String items(Collection<String> names) {
    return names.stream().map(name -> "      - " + name + "\n").collect(Collectors.joining());
  }

  private static String vivadoScript(Packaging packaging, Verilog verilog, String origin) {
    return """
        # Packages %1$s for Vivado's IP catalog, in the folder %2$s_ip beside this script:
        #   vivado -mode batch -source %2$s_vivado_ip.tcl -tclargs PART
        # Then add that folder under Settings, IP, Repository. Vivado has not been run on this script.
        # %3$s
        set here [file dirname [file normalize [info script]]]
        set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7z010clg400-1"}]
        create_project -force -part $part %2$s_project [file join $here %2$s_project]
        foreach source {
        %4$s} {
          add_files -norecurse [list [file join $here $source]]
        }
        set_property top %1$s [current_fileset]
        update_compile_order -fileset sources_1

        # The ports carry the attributes from which Vivado infers each interface.
        ipx::package_project -root_dir [file join $here %2$s_ip] -import_files -force \\
          -vendor tripwave -library cores -taxonomy /UserIP
        set_property version %5$s [ipx::current_core]
        ipx::create_xgui_files [ipx::current_core]
        ipx::update_checksums [ipx::current_core]
        ipx::save_core [ipx::current_core]
        close_project
        """
        .formatted(
            verilog.top(),
            packaging.name(),
            origin,
            verilog.files().keySet().stream()
                .map(name -> "  " + name + "\n")
                .collect(Collectors.joining()),
            Verilog.GENERATOR_VERSION);
  }
}
