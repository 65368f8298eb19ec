package tripwave.cli.watch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.Engine;
import tripwave.analysis.Length;
import tripwave.analysis.Watch;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.console.Converters;
import tripwave.cli.input.CaptureOptions;
import tripwave.driver.Links;
import tripwave.driver.internal.CommandWords;
import tripwave.io.Input;

/** {@code tripwave watch}: sets up a board that has a converter, and prints its events. */
@Command(
    footer = {
      "",
      "Examples:",
      "  tripwave watch --on serial:/dev/ttyUSB0 --rate 61.44M --extract clips",
      "  tripwave watch --on verilator --play cell.sigmf-meta"
    })
public final class WatchCommand extends AnalysisCommand {
  @Option(
      names = "--on",
      required = true,
      paramLabel = "LINK",
      description = "The board: " + Links.FORMS + ". Or verilator, with --play.")
  private String on = "";

  @Option(
      names = "--play",
      order = 1,
      paramLabel = "CAPTURE",
      description = "What a simulated board's converter plays.")
  private @Nullable Path play;

  @Option(
      names = "--core",
      order = 2,
      paramLabel = "DIR",
      description = "Simulate a core of the sizes that generate wrote to this folder.")
  private @Nullable Path core;

  @Option(
      names = "--profile",
      order = 10,
      paramLabel = "FILE.json",
      description = "Take the settings from a saved profile, and learn nothing.")
  private @Nullable Path profile;

  @Option(
      names = "--learn",
      order = 11,
      paramLabel = "LENGTH",
      description = "How much of the envelope to learn from. Default: 2,048 blocks or more.")
  private @Nullable Length learn;

  @Option(
      names = "--period",
      order = 12,
      paramLabel = "LENGTH",
      description = "The signal's period. Default: learned, if the core has an envelope.")
  private @Nullable Length period;

  @Option(
      names = "--threshold",
      order = 13,
      paramLabel = "X",
      description = "Leave out events that score less.")
  private @Nullable Double threshold;

  @Option(
      names = "--stop-after",
      order = 14,
      paramLabel = "LENGTH",
      description = "End once this much has been watched. Default: at Ctrl-C.")
  private @Nullable Length stopAfter;

  @Mixin private CaptureOptions input;

  @Option(
      names = "--save-profile",
      order = 904,
      paramLabel = "FILE.json",
      description = "Write the settings, for --profile.")
  private @Nullable Path saveProfile;

  @Option(
      names = "--extract",
      order = 906,
      paramLabel = "DIR",
      description = "Write the samples about each trigger as a SigMF recording.")
  private @Nullable Path extract;

  @Option(
      names = "--max-disk",
      order = 907,
      paramLabel = "SIZE",
      description = "Leave out clips that would take DIR past this size, such as 500M or 2GB.")
  private @Nullable String maxDisk;

  @Option(
      names = "--before",
      order = 908,
      paramLabel = "SHARE",
      description = "The share of a clip that comes before its trigger. Default: 0.5.")
  private @Nullable Double before;

  @Option(
      names = "--trigger-pin",
      order = 909,
      description = "Take a clip at each rise of the board's trigger_in too.")
  private boolean triggerPin;

  @Option(
      names = "--on-event",
      order = 910,
      paramLabel = "COMMAND",
      description =
          "Run this for each event, with the event as JSON on its input. No shell is used.")
  private @Nullable String onEvent;

  /** For the table of commands. */
  public WatchCommand() {}

  @Override
  protected int run(Console console) {
    Watch watch = Watch.on(Engine.parse(on)).triggerPin(triggerPin);
    input.configure(watch);
    given(play, file -> watch.play(Input.of(file)));
    given(core, watch::core);
    given(profile, watch::profile);
    given(learn, watch::learn);
    given(period, watch::period);
    given(threshold, watch::threshold);
    given(stopAfter, watch::stopAfter);
    given(saveProfile, watch::saveProfile);
    given(extract, watch::extract);
    given(maxDisk, size -> watch.maxDisk(Converters.parsed("--max-disk", size, Units::parseBytes)));
    given(before, watch::before);
    given(onEvent, command -> watch.onEvent(CommandWords.of(command)));
    connected(watch, new Printer(console)).run();
    return 0;
  }

  @Override
  protected boolean runsUntilStopped() {
    return true;
  }
}
