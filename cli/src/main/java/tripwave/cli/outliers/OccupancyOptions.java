package tripwave.cli.outliers;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Length;
import tripwave.analysis.Outliers;
import tripwave.model.occupancy.Band;

/** The flags that turn a sweep log or a capture into occupancy. */
final class OccupancyOptions {
  @Option(
      names = "--band",
      order = 20,
      paramLabel = "LOW:HIGH",
      description =
          "Band to measure, such as 88M:108M. May be repeated. Default: all of the input.")
  List<Band> bands = new ArrayList<>();

  @Option(
      names = "--channel-width",
      order = 21,
      paramLabel = "HZ",
      description = "Also analyse each channel of this width, from the band's low edge.")
  @Nullable Double channelWidth;

  @Option(
      names = "--threshold",
      order = 22,
      paramLabel = "DB",
      description = "Level above which a bin is occupied. Default: just over the noise floor.")
  @Nullable Double threshold;

  @Option(
      names = "--step",
      order = 23,
      paramLabel = "LENGTH",
      description = "Samples or time of a capture in each value. Default: about 1500 values.")
  @Nullable Length step;

  @Option(
      names = "--bins",
      order = 24,
      paramLabel = "N",
      description = "Frequency bins across a capture. Default: 64.")
  @Nullable Integer bins;

  void configure(Outliers outliers) {
    bands.forEach(outliers::band);
    given(channelWidth, outliers::channelWidth);
    given(threshold, outliers::threshold);
    given(step, outliers::step);
    given(bins, outliers::bins);
  }
}
