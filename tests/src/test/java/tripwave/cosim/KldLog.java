package tripwave.cosim;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;

/** Keeps all that a detector says, in order, so that two detectors can be compared. */
public final class KldLog implements KldListener {
  private record Sum(long position, int value) {}

  private record Alarm(long start) {}

  private final boolean traced;
  private final List<Object> entries = new ArrayList<>();

  public KldLog(boolean traced) {
    this.traced = traced;
  }

  /** Returns what the bit-true model says of a case. */
  public static List<Object> ofModel(KldCase run) {
    return ofModel(run, 1);
  }

  public static List<Object> ofModel(KldCase run, int lanes) {
    KldLog log = new KldLog(run.traced());
    KldDetector model = new FixedKld(run.sizes().sampleBits(), lanes, run.settings(), log);
    model.accept(run.iq(), 0, run.iq().length / 2);
    model.finish();
    return log.entries();
  }

  public List<Object> entries() {
    return entries;
  }

  @Override
  public boolean wantsTrace() {
    return traced;
  }

  @Override
  public void trace(long position, int[] sums, int from, int count) {
    for (int n = 0; n < count; n++) {
      entries.add(new Sum(position + n, sums[from + n]));
    }
  }

  @Override
  public void alarm(long start) {
    entries.add(new Alarm(start));
  }

  @Override
  public void event(KldEvent event) {
    entries.add(event);
  }
}
