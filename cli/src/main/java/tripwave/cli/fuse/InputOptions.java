package tripwave.cli.fuse;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.Fuse;
import tripwave.analysis.Length;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.TableOptions;
import tripwave.model.occupancy.Band;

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
  private List<Band> bands = new ArrayList<>();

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
  private @Nullable Length block;

  @Option(
      names = "--offsets",
      order = 14,
      split = ",",
      paramLabel = "AT",
      description =
          "Where one moment lies in each file, in samples, rows or time."
              + " Default: from their timestamps.")
  private List<Length> offsets = new ArrayList<>();

  @Mixin private CaptureOptions capture = new CaptureOptions();
  @Mixin private TableOptions table = new TableOptions();

  void configure(Fuse fuse) {
    given(columns, fuse::columns);
    bands.forEach(fuse::band);
    given(channelWidth, fuse::channelWidth);
    given(block, fuse::step);
    capture.configure(fuse.offsets(offsets).hints(table.hints()));
  }
}
