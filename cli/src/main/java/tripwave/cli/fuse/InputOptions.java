package tripwave.cli.fuse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.cli.console.Console;
import tripwave.cli.console.Extent;
import tripwave.cli.console.FrequencyRange;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.TableOptions;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;

/** The flags that turn files into sensors. */
final class InputOptions {
  @Option(
      names = {"--columns", "--column"},
      order = 10,
      paramLabel = "LIST",
      description =
          "Sensors of a table: names, numbers from 0, ranges (3-7) or wildcards (rss*)."
              + " Default: all but times and counters.")
  private @Nullable String columns;

  @Option(
      names = "--band",
      order = 11,
      paramLabel = "LOW:HIGH",
      description = "Part of a sweep log to use, such as 88M:108M. If repeated, each is a sensor.")
  private List<FrequencyRange> bands = new ArrayList<>();

  @Option(
      names = "--channel-width",
      order = 12,
      paramLabel = "HZ",
      description =
          "Width of each sensor of a sweep log. Default: a round one that makes up to 40.")
  private @Nullable Double channelWidth;

  @Option(
      names = "--step",
      order = 13,
      paramLabel = "LENGTH",
      description = "Time or samples of a capture in each row. Default: 1ms, at least 64 samples.")
  private @Nullable Extent block;

  @Option(
      names = "--offsets",
      order = 14,
      split = ",",
      paramLabel = "AT",
      description =
          "Where one moment lies in each file, in samples, rows or time."
              + " Default: from their timestamps.")
  private List<Extent> offsets = new ArrayList<>();

  @Mixin private CaptureOptions capture = new CaptureOptions();
  @Mixin private TableOptions table = new TableOptions();

  SensorRows open(List<Input> inputs, Console console) {
    if (!offsets.isEmpty() && offsets.size() != inputs.size()) {
      throw new IllegalArgumentException(
          "--offsets needs one position for each file: %d, not %d"
              .formatted(inputs.size(), offsets.size()));
    }
    if (channelWidth != null && channelWidth < 1) {
      throw new IllegalArgumentException("--channel-width must be 1 Hz or more");
    }
    List<FileKind> kinds = inputs.stream().map(input -> table.kindOf(input, capture)).toList();
    requireKind(columns != null, "--columns", kinds.contains(FileKind.TABLE), "tables");
    requireKind(block != null, "--step", kinds.contains(FileKind.CAPTURE), "captures");
    requireKind(
        !bands.isEmpty() || channelWidth != null,
        bands.isEmpty() ? "--channel-width" : "--band",
        kinds.contains(FileKind.SWEEP_LOG),
        "sweep logs");
    if (!kinds.contains(FileKind.CAPTURE)) {
      return openText(inputs, kinds);
    }
    for (int n = 0; n < kinds.size(); n++) {
      if (kinds.get(n) != FileKind.CAPTURE) {
        throw new InputException(
            inputs.get(n),
            "is text, but " + inputs.get(kinds.indexOf(FileKind.CAPTURE)) + " is a capture",
            "Give only captures, or only tables and sweep logs.");
      }
    }
    return openCaptures(inputs, console);
  }

  private static void requireKind(boolean given, String flag, boolean present, String kind) {
    if (given && !present) {
      throw new IllegalArgumentException(flag + " is for " + kind + ", and the input has none");
    }
  }

  private SensorRows openText(List<Input> inputs, List<FileKind> kinds) {
    List<SensorRows> opened = new ArrayList<>();
    try {
      for (int n = 0; n < inputs.size(); n++) {
        opened.add(
            kinds.get(n) == FileKind.TABLE
                ? new TableRows(Table.open(inputs.get(n), table.hints()), columns)
                : new SweepRows(SweepLog.open(inputs.get(n), table.hints()), bands, channelWidth));
      }
      return opened.size() == 1 ? opened.get(0) : new JoinedRows(opened, offsets);
    } catch (RuntimeException e) {
      opened.forEach(SensorRows::close);
      throw e;
    }
  }

  private SensorRows openCaptures(List<Input> inputs, Console console) {
    List<Capture> opened = new ArrayList<>();
    List<Extent> each = new ArrayList<>();
    try {
      for (int n = 0; n < inputs.size(); n++) {
        List<Capture> channels = channelsOf(inputs.get(n));
        opened.addAll(channels);
        if (!offsets.isEmpty()) {
          each.addAll(Collections.nCopies(channels.size(), offsets.get(n)));
        }
      }
      return new CaptureRows(opened, each, block, console::stopRequested);
    } catch (RuntimeException e) {
      opened.forEach(Capture::close);
      throw e;
    }
  }

  /** Each channel is a sensor. 16-bit words need no gain, which spares a pass to find one. */
  private List<Capture> channelsOf(Input input) {
    Capture first = capture.open(input);
    CaptureHints hints = capture.hints();
    boolean fits = first.format().word().bytes() == 2 && hints.gain() == null;
    boolean several = first.channels() > 1 && hints.channel() == null;
    if (first.isLive() || !(fits || several)) {
      return List.of(first);
    }
    first.close();
    List<Capture> channels = new ArrayList<>();
    for (int n = 0; n < (several ? first.channels() : 1); n++) {
      channels.add(
          Capture.open(
              input, (fits ? hints.withGain(1.0) : hints).withChannel(first.channel() + n)));
    }
    return channels;
  }
}
