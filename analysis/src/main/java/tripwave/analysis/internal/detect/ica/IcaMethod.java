package tripwave.analysis.internal.detect.ica;

import java.util.List;
import tripwave.analysis.internal.detect.DetectMethod;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.engine.Placed;
import tripwave.io.capture.Capture;
import tripwave.model.ica.Feature;

/** Events that a clean stretch makes improbable. */
public final class IcaMethod implements DetectMethod {
  @Override
  public List<String> columns(DetectRequest asked, Capture capture) {
    return asked.feature == null || asked.feature == Feature.SPECTRUM
        ? new FrequencyAxis(capture).columns()
        : List.of(IcaDetection.ALARMS);
  }

  @Override
  public Detection start(DetectRun run) {
    IcaPlanner planner = new IcaPlanner(run.asked(), run);
    var core = Placed.ica(run.connection(), planner.binsToSimulate());
    return new IcaDetection(run, planner.plan(core.sizes()), core);
  }
}
