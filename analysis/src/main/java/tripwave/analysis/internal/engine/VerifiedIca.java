package tripwave.analysis.internal.engine;

import tripwave.driver.IcaDevice;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaSettings;

/** Runs the bit-true model beside a device, and passes on only what both gave. */
final class VerifiedIca implements IcaDetector {

  private final Verifier verifier;
  private final IcaDetector model;
  private final IcaDetector device;

  VerifiedIca(Verifier verifier, IcaDevice ica, IcaSettings settings, IcaListener listener) {
    this.verifier = verifier;
    this.model =
        new FixedIca(ica.sizes(), settings, new Spelled(verifier::expect, (from, to, peak) -> {}));
    this.device = ica.start(settings, new Spelled(verifier::check, listener));
  }

  @Override
  public void accept(short[] items, int first, int count, boolean endsFrame) {
    model.accept(items, first, count, endsFrame);
    device.accept(items, first, count, endsFrame);
  }

  @Override
  public void load(long[] counts) {
    model.load(counts);
    device.load(counts);
  }

  @Override
  public long[] counts() {
    flush();
    long[] expected = model.counts();
    long[] counts = device.counts();
    for (int bin = 0; bin < counts.length; bin++) {
      verifier.expect("count", bin, expected[bin]);
      verifier.check("count", bin, counts[bin]);
    }
    return counts;
  }

  @Override
  public void setThreshold(double bits) {
    model.setThreshold(bits);
    device.setThreshold(bits);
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

  /** Spells a detector's output as words, and then passes it on. */
  private static final class Spelled implements IcaListener {
    private final Verifier.Words words;
    private final IcaListener next;
    private final boolean nextIsTraced;

    Spelled(Verifier.Words words, IcaListener next) {
      this.words = words;
      this.next = next;
      this.nextIsTraced = next.wantsTrace();
    }

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] information, int from, int count) {
      for (int n = 0; n < count; n++) {
        words.accept("information", position + n, information[from + n]);
      }
      if (nextIsTraced) {
        next.trace(position, information, from, count);
      }
    }

    @Override
    public void alarm(long start) {
      words.accept("alarm", start, 1);
      next.alarm(start);
    }

    @Override
    public void run(long start, long end, int peak) {
      words.accept("peak", end, peak);
      next.run(start, end, peak);
    }
  }
}
