package tripwave.analysis.internal.engine;

import java.util.function.Function;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdResult;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;

/** Runs the bit-true BOCD model beside a device, and passes on only what both gave. */
final class VerifiedBocd implements BocdDetector {

  private final Verifier verifier;
  private final BocdDetector model;
  private final BocdDetector device;

  VerifiedBocd(
      Verifier verifier,
      BocdSizes sizes,
      BocdSettings settings,
      Function<BocdListener, BocdDetector> start,
      BocdListener listener) {
    this.verifier = verifier;
    this.model = new FixedBocd(sizes, settings, new Spelled(verifier::expect, result -> {}));
    this.device = start.apply(new Spelled(verifier::check, listener));
  }

  @Override
  public void accept(long[] words, int first, int count) {
    model.accept(words, first, count);
    device.accept(words, first, count);
  }

  @Override
  public void flush() {
    device.flush();
    verifier.requireComplete();
  }

  /** Spells each result as words, and then passes it on. */
  private static final class Spelled implements BocdListener {
    private final Verifier.Words words;
    private final BocdListener next;
    private long position;

    Spelled(Verifier.Words words, BocdListener next) {
      this.words = words;
      this.next = next;
    }

    @Override
    public void result(BocdResult result) {
      words.accept("model", position, result.model());
      words.accept("datum", position, result.datum());
      words.accept("run length", position, result.runLength());
      words.accept("surprise", position, result.surprise());
      words.accept("sum", position, result.sum());
      words.accept("spread", position, result.spread());
      position++;
      next.result(result);
    }
  }
}
