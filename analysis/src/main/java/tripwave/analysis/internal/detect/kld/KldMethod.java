package tripwave.analysis.internal.detect.kld;

import java.util.List;
import tripwave.analysis.internal.detect.DetectMethod;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.engine.Placed;
import tripwave.analysis.internal.text.Units;
import tripwave.io.capture.Capture;
import tripwave.model.SettingException;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;

/** The divergence between two windows a period apart. */
public final class KldMethod implements DetectMethod {
  @Override
  public List<String> columns(DetectRequest asked, Capture capture) {
    return List.of("kind");
  }

  @Override
  public Detection start(DetectRun run) {
    KldRequest asked = KldRequest.of(run);
    Connection on = run.connection();
    if (on.isFloat() || asked.metric() != Metric.KLD) {
      requireFloat(on, asked.metric());
      return new KldDetection(
          run, new KldPlanner(run, asked, KldSizes.LARGEST, Double.POSITIVE_INFINITY).plan(), null);
    }
    var core = Placed.kld(on, asked.mostBins(run), asked.longestWindow());
    boolean traced =
        asked.rising() || run.canvas() != null || run.session().outputs().path("trace").isPresent();
    double linkRate = run.capture().isLive() ? on.liveItemsPerSecond(traced) : on.itemsPerSecond();
    return new KldDetection(run, new KldPlanner(run, asked, core.sizes(), linkRate).plan(), core);
  }

  private static void requireFloat(Connection on, Metric metric) {
    if (metric != Metric.KLD && (on.engine().isHardware() || on.verifies())) {
      throw new SettingException(
          "`metric` "
              + Units.name(metric)
              + " has no core and no bit-true model\nLeave out `on` and `verify`.");
    }
    if (on.verifies()) {
      throw new SettingException(
          "`verify` compares bits, and floating point has other bits\nGive `on` verilator, icarus or a board.");
    }
  }
}
