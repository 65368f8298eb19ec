package tripwave.cli.doctor;

import java.util.List;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.cli.console.TextTable;
import tripwave.driver.Links;
import tripwave.rtl.internal.synth.Cache;
import tripwave.rtl.internal.synth.Tool;

/** Says which outside tools are present, what each is for, and how to get the rest. */
public final class DoctorCommand extends Subcommand {
  /** The state is a version if the thing is present, and otherwise the way to get it. */
  private record Need(String name, String purpose, boolean present, String state) {
    static Need of(Tool tool, String purpose) {
      boolean present = tool.find().isPresent();
      return new Need(
          tool.command(), purpose, present, present ? tool.version() : tool.installHint());
    }
  }

  private static List<Need> needs() {
    boolean hasLibftdi = Links.hasLibftdi();
    return List.of(
        Need.of(Tool.VERILATOR, "--on verilator"),
        Need.of(Tool.CXX, "--on verilator"),
        Need.of(Tool.IVERILOG, "--on icarus"),
        Need.of(Tool.YOSYS, "synthesis"),
        Need.of(Tool.NEXTPNR_ICE40, "routing for iCE40"),
        Need.of(Tool.ICEPACK, "iCE40 bitstreams"),
        Need.of(Tool.NEXTPNR_ECP5, "routing for ECP5"),
        Need.of(Tool.ECPPACK, "ECP5 bitstreams"),
        Need.of(Tool.ICEPROG, "programming iCE40"),
        Need.of(Tool.OPENFPGALOADER, "programming ECP5, Artix-7"),
        new Need(
            "libftdi",
            "--on ftdi:",
            hasLibftdi,
            hasLibftdi ? "installed" : Tool.installHint("libftdi1-2", "libftdi")));
  }

  @Override
  protected int run(Console console) {
    TextTable table = new TextTable().left("tool", 0).left("needed for", 0).left("state", 0);
    table.add("java", "everything", Runtime.version());
    int missing = 0;
    for (Need need : needs()) {
      missing += need.present() ? 0 : 1;
      table.add(need.name(), need.purpose(), (need.present() ? "" : "MISSING: ") + need.state());
      console.emit(
          JsonLine.of("tool")
              .put("name", need.name())
              .put("present", need.present())
              .put(need.present() ? "version" : "install", need.state()));
    }
    console.println(table);
    console.println(
        "\nSimulator builds are kept in " + Cache.folder() + ", which is safe to delete.");
    console.emit(JsonLine.summary().put("missing", missing).put("cache", Cache.folder()));
    return 0;
  }
}
