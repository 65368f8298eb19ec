package tripwave.analysis.internal.engine;

import java.util.function.Function;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;

/** Runs the bit-true model beside a device, and passes on only what both gave. */
final class VerifiedKld implements KldDetector {

  private final Verifier verifier;
  private final KldDetector model;
  private final KldDetector device;

  VerifiedKld(
      Verifier verifier,
      int sampleBits,
      int lanes,
      KldSettings settings,
      Function<KldListener, KldDetector> start,
      KldListener listener) {
    this.verifier = verifier;
    this.model =
        new FixedKld(
            sampleBits,
            lanes,
            settings,
            new Spelled((long) settings.decimation() * lanes, verifier::expect, event -> {}));
    this.device =
        start.apply(new Spelled((long) settings.decimation() * lanes, verifier::check, listener));
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    model.accept(iq, first, count);
    device.accept(iq, first, count);
  }

  @Override
  public void flush() {
    device.flush();
    verifier.requireComplete();
  }

  @Override
  public void finish() {
    flush();
    model.finish();
    device.finish();
    verifier.requireComplete();
  }

  /** Spells a detector's output as words, at positions in input samples, and then passes it on. */
  private static final class Spelled implements KldListener {
    private final long decimation;
    private final Verifier.Words words;
    private final KldListener next;
    private final boolean nextIsTraced;

    Spelled(long decimation, Verifier.Words words, KldListener next) {
      this.decimation = decimation;
      this.words = words;
      this.next = next;
      this.nextIsTraced = next.wantsTrace();
    }

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] sums, int from, int count) {
      for (int n = 0; n < count; n++) {
        words.accept("sum", (position + n) * decimation, sums[from + n]);
      }
      if (nextIsTraced) {
        next.trace(position, sums, from, count);
      }
    }

    @Override
    public void alarm(long start) {
      words.accept("alarm", start * decimation, 1);
      next.alarm(start);
    }

    @Override
    public void event(KldEvent event) {
      words.accept("peak", event.end() * decimation, event.peak());
      words.accept("peak position", event.end() * decimation, event.peakAt() * decimation);
      next.event(event);
    }
  }
}
