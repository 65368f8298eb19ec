package tripwave.cli.detect;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Detect;
import tripwave.analysis.Length;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Converters;
import tripwave.model.SettingException;
import tripwave.model.kld.Metric;

/** The flags that only {@code --method kld} takes. */
final class KldOptions {

  @Option(
      names = "--period",
      order = 10,
      paramLabel = "LENGTH|none",
      description = "Spacing of the two windows; none makes them adjacent. Default: learned.")
  @Nullable String period;

  @Option(
      names = "--window",
      order = 11,
      paramLabel = "LENGTH",
      description = "Length of each window. Default: to suit the period.")
  @Nullable Length window;

  @Option(
      names = "--decimate",
      order = 12,
      paramLabel = "N",
      description = "Keep one sample in N. Default: 1, or what fits the period in the core.")
  @Nullable Integer decimation;

  @Option(
      names = "--bin-range",
      order = 13,
      paramLabel = "LOW:HIGH",
      description = "Powers that the bins span, in dBFS, such as -50:-5. Default: learned.")
  @Nullable String binRange;

  @Option(
      names = "--metric",
      order = 14,
      paramLabel = "NAME",
      description = "kld (the default), or for comparison l1 or energy, in floating point.")
  @Nullable Metric metric;

  @Option(
      names = "--rising",
      order = 15,
      negatable = true,
      description = "Raise an alarm only where the score has risen steadily.")
  @Nullable Boolean rising;

  void configure(Detect detect) {
    if ("none".equalsIgnoreCase(period)) {
      detect.noPeriod();
    } else if (period != null) {
      detect.period(
          period.equalsIgnoreCase("auto")
              ? null
              : Converters.parsed("--period", period, Length::parse));
    }
    given(window, detect::window);
    given(decimation, detect::decimate);
    given(metric, detect::metric);
    given(rising, detect::rising);
    if (binRange != null) {
      List<Double> ends =
          Stream.of(binRange.split(":", -1))
              .map(end -> Converters.parsed("--bin-range", end, Units::parseNumber))
              .toList();
      if (ends.size() != 2) {
        throw new SettingException(
            "--bin-range needs two rising powers in dBFS, such as -50:-5, got '" + binRange + "'");
      }
      detect.binRange(ends.get(0), ends.get(1));
    }
  }
}
