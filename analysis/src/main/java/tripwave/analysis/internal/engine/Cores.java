package tripwave.analysis.internal.engine;

import java.util.Objects;
import tripwave.analysis.internal.Settings;
import tripwave.driver.Device;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.monitor.MonitorCore;

/** Opens a device for each core. It is apart so that a run in the model loads no hardware class. */
final class Cores {
  private Cores() {}

  static Device kld(Connection on, KldSizes simulated) {
    return on.open(new KldCore(simulated, Objects.requireNonNullElse(on.lanes, 1)), "sample");
  }

  static Device monitor(Connection on, KldSizes simulated) {
    return on.open(new MonitorCore(simulated), "sample");
  }

  static Device ica(Connection on, IcaSizes simulated) {
    Settings.refuse("lanes", on.lanes, "is not a size of the ica core\nLeave it out.");
    return on.open(new IcaCore(simulated), "event");
  }

  static Device bocd(Connection on, BocdSizes simulated) {
    return on.open(new BocdCore(simulated, Objects.requireNonNullElse(on.lanes, 1)), "datum");
  }
}
