package tripwave.analysis.internal.detect.auto;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.auto.reducers.Unsettled;
import tripwave.model.auto.reducers.WarmUp;

/** The spectrum reducer in the model. The first samples wait, to be given to it twice. */
final class HostSpectrum {
  private final Session session;
  private final boolean replays;
  private final SpectrumListener listener;
  private final ObjIntConsumer<short[]> opening;
  private final short[] first = new short[2 * WarmUp.samplesOf(Long.MAX_VALUE)];
  private @Nullable SpectrumThread thread;
  private int held;

  /** {@code opening} is shown those first samples, and how many there are. */
  HostSpectrum(
      Session session,
      boolean replays,
      SpectrumListener listener,
      ObjIntConsumer<short[]> opening) {
    this.replays = replays;
    this.session = session;
    this.listener = listener;
    this.opening = opening;
  }

  /** Returns a listener that hears nothing of the reducer's settling. */
  static SpectrumListener hiding(int warmUp, boolean replays, SpectrumListener listener) {
    return replays ? new WarmUp(warmUp / SpectrumRules.ROW, listener) : new Unsettled(listener);
  }

  void accept(short[] iq, int from, int count) {
    int waiting = Math.min(count, first.length / 2 - held);
    System.arraycopy(iq, 2 * from, first, 2 * held, 2 * waiting);
    held += waiting;
    if (waiting < count) {
      started().accept(iq, from + waiting, count - waiting);
    }
  }

  /** Waits for the listener to hear of every whole row, unless the first samples still wait. */
  void flush() {
    if (thread != null) {
      thread.flush();
    }
  }

  void finish() {
    started().flush();
  }

  private SpectrumThread started() {
    if (thread == null) {
      int warmUp = replays ? WarmUp.samplesOf(held) : 0;
      thread =
          new SpectrumThread(session, SpectrumSettings.DEFAULT, hiding(warmUp, replays, listener));
      thread.accept(first, 0, warmUp);
      thread.accept(first, 0, held);
      opening.accept(first, held);
    }
    return thread;
  }
}
