package tripwave.cli;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.text.Spelling;
import tripwave.cli.console.Subcommand;
import tripwave.model.SettingException;

/** The table of commands. Classes are named, so that a run loads only the one it needs. */
final class Commands {
  record Entry(String name, String className, String summary) {
    Subcommand load() throws ReflectiveOperationException {
      return Class.forName("tripwave.cli." + className)
          .asSubclass(Subcommand.class)
          .getDeclaredConstructor()
          .newInstance();
    }
  }

  static final List<Entry> TABLE =
      List.of(
          new Entry("demo", "demo.DemoCommand", "Run the whole chain on a built-in scene."),
          new Entry("detect", "detect.DetectCommand", "Find anomalies in a radio capture."),
          new Entry("watch", "watch.WatchCommand", "Watch a board that has a converter."),
          new Entry("changes", "changes.ChangesCommand", "Find changepoints in a numeric series."),
          new Entry("predict", "predict.PredictCommand", "Predict which sub-bands will be free."),
          new Entry("fuse", "fuse.FuseCommand", "Make one decision from many sensors."),
          new Entry(
              "outliers", "outliers.OutliersCommand", "Find outliers in occupancy or any series."),
          new Entry("generate", "generate.GenerateCommand", "Write the Verilog of a core."),
          new Entry("build", "build.BuildCommand", "Build a bitstream, with area and Fmax."),
          new Entry("probe", "probe.ProbeCommand", "Identify a board and test its link."),
          new Entry("serve", "serve.ServeCommand", "Offer a simulated board to a host program."),
          new Entry("info", "info.InfoCommand", "Say what a file holds."),
          new Entry(
              "doctor",
              "doctor.DoctorCommand",
              "Say which tools are present and how to get the rest."));

  private Commands() {}

  static Entry named(String name) {
    List<String> names = new ArrayList<>();
    for (Entry entry : TABLE) {
      if (entry.name().equalsIgnoreCase(name)) {
        return entry;
      }
      names.add(entry.name());
    }
    String wayOut =
        Spelling.nearest(name, names)
            .map(nearest -> "Did you mean 'tripwave " + nearest + "'?")
            .orElse("A command comes first; 'tripwave --help' lists them.");
    throw new SettingException("there is no command '" + name + "'\n" + wayOut);
  }

  static String overview() {
    StringBuilder text = new StringBuilder();
    text.append(
        "tripwave finds what changed in a radio signal, in software or in generated Verilog.\n\n");
    text.append("Usage: tripwave COMMAND [OPTIONS]\n\nCommands:\n");
    for (Entry entry : TABLE) {
      text.append("  ").append(entry.name()).append(" ".repeat(10 - entry.name().length()));
      text.append(entry.summary()).append('\n');
    }
    text.append("\n'tripwave COMMAND --help' lists a command's options, and 'tripwave --version'");
    return text.append(" names the release.").toString();
  }
}
