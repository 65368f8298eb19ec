package tripwave.rtl.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Extra;
import tripwave.rtl.core.Packaging;
import tripwave.rtl.hdl.Verilog;

/**
 * What goes with a mailbox: the program that pumps it, and what joins it to two kinds of system.
 */
public final class MailboxFiles {
  private MailboxFiles() {}

  /** Returns the files by name. Those for the Pluto come only with a converter of its kind. */
  public static Map<String, String> of(Packaging packaging, Verilog verilog, String origin) {
    List<String> names = new ArrayList<>(List.of("pump.c", "litex.py"));
    if (packaging.core() instanceof AdcCore adc
        && adc.bus().equals(new AdcBus(12, AdcBus.Alignment.LOW, false, AdcBus.Layout.PARALLEL))
        && verilog.widthOf("adc_data") == 32
        && packaging.has(Extra.RESET_LOW)) {
      names.addAll(List.of("pluto.tcl", "pluto.dtsi"));
    }
    String pins =
        verilog.ports().stream()
            .filter(port -> port.name().matches("adc_.*|trigger_in|alarm"))
            .map(
                port ->
                    "(\"%s\", \"%s\", %s)"
                        .formatted(
                            port.name(),
                            port.direction() == Verilog.Direction.INPUT ? "i" : "o",
                            port.width()))
            .collect(Collectors.joining(", "));
    Map<String, String> files = new TreeMap<>();
    for (String name : names) {
      files.put(
          packaging.name() + "_" + name,
          BundledFiles.of(name + ".txt")
              .replace("@NAME@", packaging.name())
              .replace("@PINS@", pins)
              .replace(
                  "@RESET@",
                  packaging.has(Extra.RESET_LOW) ? "i_rst_n=~ResetSignal()" : "i_rst=ResetSignal()")
              .replace("@SOURCES@", String.join(" ", verilog.files().keySet()))
              .replace("@ORIGIN@", origin));
    }
    return files;
  }
}
