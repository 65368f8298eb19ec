package tripwave.model.ica;

import java.util.function.BiFunction;

/** The whole information detector: samples in, boxes out, in bounded memory. */
public final class IcaScanner {
  private static final int CELL_RUN_LENGTH = 2;
  private static final int SAMPLE_RUN_LENGTH = 8;

  /** Takes a scanner's output. */
  public interface Listener {
    /** Returns whether to call {@link #trace}. It is asked once. */
    default boolean wantsTrace() {
      return false;
    }

    /** Takes the information, in bits, of {@code count} events from number {@code event} on. */
    default void trace(long event, double[] information, int count) {}

    /** Says that a box has begun at a sample. It may yet merge with another. */
    default void alarm(long start) {}

    /** Takes a box that nothing more can join. They come in order of their ends. */
    void box(Box box);
  }

  /**
   * What to scan for.
   *
   * @param origin the number of the first sample, from which boxes count
   */
  public record Plan(Baseline baseline, IcaRule rule, BoxRule boxes, long origin) {
    /** Returns the defaults of {@code detect --method ica}. */
    public static Plan usual(Baseline baseline, long origin) {
      IcaRule rule = IcaRule.frozen(baseline.usualThreshold(), usualRunLength(baseline.kind()));
      return new Plan(baseline, rule, BoxRule.usual(baseline.kind()), origin);
    }

    private BoxJoiner joiner(Listener listener) {
      return new BoxJoiner(baseline.kind(), origin, rule.runLength(), boxes, listener);
    }
  }

  private final Plan plan;
  private final BoxJoiner joiner;
  private final SampleSink input;
  private final Runnable flush;
  private final Runnable finish;
  private long samples;

  private IcaScanner(
      Plan plan, BoxJoiner joiner, SampleSink input, Runnable flush, Runnable finish) {
    this.plan = plan;
    this.joiner = joiner;
    this.input = input;
    this.flush = flush;
    this.finish = finish;
  }

  /** Neighbouring samples are much alike, so they need a longer run than cells. */
  private static int usualRunLength(EventKind kind) {
    return kind.isSpectral() ? CELL_RUN_LENGTH : SAMPLE_RUN_LENGTH;
  }

  /** Starts a scan in floating point. */
  public static IcaScanner floating(Plan plan, Listener listener) {
    Baseline baseline = plan.baseline();
    BoxJoiner joiner = plan.joiner(listener);
    FloatIca detector = new FloatIca(baseline.grid(), baseline.counts(), plan.rule(), joiner);
    EventValues.Sink judge =
        new EventValues.Sink() {
          private final boolean traced = listener.wantsTrace();
          private long event;

          @Override
          public void accept(double[] values, int count, boolean endsFrame) {
            for (int n = 0; n < count; n++) {
              values[n] = detector.accept(values[n]);
            }
            if (endsFrame) {
              detector.endFrame();
            }
            if (traced) {
              listener.trace(event, values, count);
            }
            event += count;
          }
        };
    EventValues events = new EventValues(baseline.kind(), baseline.notches(), judge);
    return new IcaScanner(plan, joiner, events::accept, () -> {}, detector::endFrame);
  }

  /** Starts a scan on the bit-true model. */
  public static IcaScanner fixed(Plan plan, Listener listener) {
    return on((settings, words) -> new FixedIca(IcaSizes.LARGEST, settings, words), plan, listener);
  }

  /** Starts a scan on the detector that {@code engine} starts, such as a device. */
  public static IcaScanner on(
      BiFunction<IcaSettings, IcaListener, IcaDetector> engine, Plan plan, Listener listener) {
    Baseline baseline = plan.baseline().withinFrontEnd();
    BoxJoiner joiner = plan.joiner(listener);
    IcaDetector detector =
        engine.apply(EventWords.settings(baseline, plan.rule()), new InBits(joiner, listener));
    detector.load(baseline.counts());
    return new IcaScanner(
        plan, joiner, EventWords.into(detector, baseline), detector::flush, detector::finish);
  }

  /** Takes {@code count} samples of interleaved 16-bit I and Q, from sample {@code first} on. */
  public void accept(short[] iq, int first, int count) {
    input.accept(iq, first, count);
    samples += count;
  }

  /** Passes on every box that the samples so far have settled. */
  public void flush() {
    flush.run();
    joiner.settle(plan.origin() + samples - samples % plan.baseline().kind().frame());
  }

  /** Ends the input, and passes on the rest. Samples that do not fill a frame are left out. */
  public void finish() {
    finish.run();
    joiner.settle(Long.MAX_VALUE);
  }

  /** Passes a fixed-point detector's words on as bits. */
  private static final class InBits implements IcaListener {
    private final BoxJoiner joiner;
    private final Listener listener;
    private final double[] bits = new double[1024];

    InBits(BoxJoiner joiner, Listener listener) {
      this.joiner = joiner;
      this.listener = listener;
    }

    @Override
    public boolean wantsTrace() {
      return listener.wantsTrace();
    }

    @Override
    public void trace(long position, int[] information, int from, int count) {
      for (int done = 0; done < count; done += bits.length) {
        int part = Math.min(bits.length, count - done);
        for (int n = 0; n < part; n++) {
          bits[n] = Information.bitsOf(information[from + done + n]);
        }
        listener.trace(position + done, bits, part);
      }
    }

    @Override
    public void alarm(long start) {
      joiner.alarm(start);
    }

    @Override
    public void run(long start, long end, int peak) {
      joiner.run(start, end, Information.bitsOf(peak));
    }
  }
}
