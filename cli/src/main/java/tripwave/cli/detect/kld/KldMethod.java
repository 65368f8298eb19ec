package tripwave.cli.detect.kld;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.cli.console.Extent;
import tripwave.cli.detect.Detection;
import tripwave.cli.detect.Method;
import tripwave.cli.detect.OutputOptions;
import tripwave.cli.detect.Session;
import tripwave.cli.engine.KldEngine;
import tripwave.io.capture.Capture;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;

/** {@code --method kld}: the divergence between two windows a period apart. */
public final class KldMethod implements Method {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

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
  @Nullable Extent window;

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

  /** For picocli. */
  public KldMethod() {}

  @Override
  public List<String> columns(Capture capture) {
    return List.of("kind");
  }

  @Override
  public Detection start(Session session) {
    Wishes wishes = Wishes.of(this, session);
    if (session.engine().isFloat() || wishes.metric() != Metric.KLD) {
      requireFloat(session, wishes.metric());
      Plan plan = new Planner(session, wishes, KldSizes.LARGEST, NO_LIMIT).plan();
      return new KldDetection(session, plan, null);
    }
    KldEngine engine =
        KldEngine.open(session.engine(), wishes.mostBins(session), wishes.longestWindow());
    try {
      OutputOptions outputs = session.outputs();
      boolean traced = wishes.rising() || outputs.wantsReport() || outputs.trace().isPresent();
      double linkRate =
          engine.samplesPerSecond(session.capture().isLive(), traced).orElse(NO_LIMIT);
      Plan plan = new Planner(session, wishes, engine.sizes(), linkRate).plan();
      return new KldDetection(session, plan, engine);
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }

  private static void requireFloat(Session session, Metric metric) {
    boolean software = session.engine().isFloat() || session.engine().name().equals("fixed");
    if (metric != Metric.KLD && (!software || session.engine().verify())) {
      throw new IllegalArgumentException(
          "--metric "
              + Plan.nameOf(metric)
              + " has no core and no bit-true model\nLeave out --on and --verify.");
    }
    if (session.engine().verify()) {
      throw new IllegalArgumentException(
          "--verify compares bits, and floating point has other bits\nGive --on verilator, icarus or a board.");
    }
  }
}
