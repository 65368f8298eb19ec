package tripwave.cli.outliers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.cli.console.Extent;
import tripwave.cli.console.FrequencyRange;

/** The flags that turn a sweep log or a capture into occupancy. */
final class OccupancyOptions {
  @Option(
      names = "--band",
      order = 20,
      paramLabel = "LOW:HIGH",
      description =
          "Band to measure, such as 88M:108M. May be repeated. Default: all of the input.")
  List<FrequencyRange> bands = new ArrayList<>();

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
  @Nullable Extent step;

  @Option(
      names = "--bins",
      order = 24,
      paramLabel = "N",
      description = "Frequency bins across a capture. Default: 64.")
  @Nullable Integer bins;
}
