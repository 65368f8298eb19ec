package tripwave.model.kld;

import java.util.Objects;

/** The floating-point reference, from I/Q words to a trace. A {@link Trigger} finds its events. */
public final class FloatTracer implements KldDetector {
  private static final double FULL_SCALE = 32_768;

  private final KldSettings settings;
  private final SlidingStatistic statistic;
  private final TraceSink sink;
  private final double[] values = new double[4096];
  private int held;
  private int toDrop;
  private long position;

  /** The trace starts where both windows are full. */
  public FloatTracer(Metric metric, KldSettings settings, TraceSink sink) {
    this.settings = settings;
    this.statistic = metric.sliding(settings.period(), settings.window(), settings.binning());
    this.sink = sink;
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    Objects.checkFromIndexSize(first, count, iq.length / 2);
    int next = first + toDrop;
    for (; next < first + count; next += settings.decimation()) {
      // As in the cores, a word stands for the middle of its step.
      double i = (iq[2 * next] + 0.5) / FULL_SCALE;
      double q = (iq[2 * next + 1] + 0.5) / FULL_SCALE;
      double value = statistic.next(i * i + q * q);
      if (position++ >= settings.firstIndex()) {
        values[held++] = value;
      }
      if (held == values.length) {
        flush();
      }
    }
    toDrop = next - (first + count);
  }

  @Override
  public void flush() {
    if (held > 0) {
      sink.trace(position - held, values, held);
      held = 0;
    }
  }

  @Override
  public void finish() {
    flush();
  }
}
