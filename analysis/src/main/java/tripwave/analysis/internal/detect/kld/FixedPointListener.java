package tripwave.analysis.internal.detect.kld;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Curve;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.TraceSink;

/** Turns a core's integer sums into bits. */
final class FixedPointListener implements KldListener {
  private final KldSettings settings;
  private final List<TraceSink> traces;
  private final @Nullable Curve plot;
  private final @Nullable ExcursionListener events;
  private final double[] bits = new double[4096];

  /**
   * With no {@code traces} or {@code plot} the core is not asked for a trace; with no {@code
   * events} they are dropped.
   */
  FixedPointListener(
      KldSettings settings,
      List<TraceSink> traces,
      @Nullable Curve plot,
      @Nullable ExcursionListener events) {
    this.settings = settings;
    this.traces = traces;
    this.plot = plot;
    this.events = events;
  }

  @Override
  public boolean wantsTrace() {
    return plot != null || !traces.isEmpty();
  }

  @Override
  public void trace(long position, int[] sums, int from, int count) {
    if (plot != null) {
      plot.add(sums, from, from + count, settings.bitsOf(1));
    }
    for (int done = 0; done < count && !traces.isEmpty(); done += bits.length) {
      int part = Math.min(bits.length, count - done);
      for (int n = 0; n < part; n++) {
        bits[n] = settings.bitsOf(sums[from + done + n]);
      }
      for (TraceSink sink : traces) {
        sink.trace(position + done, bits, part);
      }
    }
  }

  @Override
  public void alarm(long start) {
    if (events != null) {
      events.alarm(start);
    }
  }

  @Override
  public void event(KldEvent event) {
    if (events != null) {
      double peak = settings.bitsOf(event.peak());
      events.excursion(new Excursion(event.start(), event.end(), event.peakAt(), peak));
    }
  }
}
