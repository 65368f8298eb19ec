package tripwave.analysis.internal.input;

import java.util.Collections;
import java.util.List;
import tripwave.io.ClockTime;
import tripwave.io.sweep.SweepLog;

/** A sweep log, with a row for each sweep and a level in dB for each bin. */
public record SweepRows(SweepLog log) implements Rows {
  @Override
  public String name() {
    return log.name();
  }

  @Override
  public List<Channel> channels() {
    return Collections.nCopies(log.bins(), new Channel("bin", null));
  }

  @Override
  public Timing timing() {
    return new Timing(
        "sweep",
        1,
        log.stepSeconds().orElse(Double.NaN),
        log.hasClock(),
        log.hasClock() ? ClockTime::format : null);
  }

  @Override
  public boolean next(double[] values) {
    return log.next(values);
  }

  @Override
  public double time() {
    return log.seconds();
  }

  @Override
  public long missedBefore() {
    return log.missedBefore();
  }

  @Override
  public boolean isPartial() {
    return log.isPartial();
  }
}
