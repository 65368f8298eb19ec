package tripwave.cli.doctor;

import java.util.List;
import tripwave.cli.console.Console;
import tripwave.cli.console.JsonLine;
import tripwave.cli.console.Subcommand;
import tripwave.cli.console.TextTable;
import tripwave.rtl.synth.Tool;
import tripwave.sim.BuildCache;

/** Says which outside tools are present, what each is for, and how to get the rest. */
public final class DoctorCommand extends Subcommand {
  private record Need(Tool tool, String purpose) {}

  private static final List<Need> NEEDS =
      List.of(
          new Need(Tool.VERILATOR, "--on verilator"),
          new Need(Tool.CXX, "--on verilator"),
          new Need(Tool.IVERILOG, "--on icarus"),
          new Need(Tool.YOSYS, "synthesis"),
          new Need(Tool.NEXTPNR_ICE40, "routing for iCE40"));

  @Override
  protected int run(Console console) {
    TextTable table = new TextTable().left("tool", 0).left("needed for", 0).left("state", 0);
    table.add("java", "everything", Runtime.version());
    int missing = 0;
    for (Need need : NEEDS) {
      Tool tool = need.tool();
      boolean present = tool.find().isPresent();
      String state = present ? tool.version() : tool.installHint();
      missing += present ? 0 : 1;
      table.add(tool.command(), need.purpose(), present ? state : "MISSING: " + state);
      console.emit(
          JsonLine.of("tool")
              .put("name", tool.command())
              .put("present", present)
              .put(present ? "version" : "install", state));
    }
    console.println(table);
    console.println(
        "\nSimulator builds are kept in " + BuildCache.folder() + ", which is safe to delete.");
    console.emit(JsonLine.summary().put("missing", missing).put("cache", BuildCache.folder()));
    return 0;
  }
}
