package tripwave.analysis.internal.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.Ranking;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;

/** Makes events of the divergence where there is no envelope. Echoes are left out. */
final class BareDivergence implements ExcursionListener {
  private final KldSettings settings;
  private final Ranking ranking;
  private final Timeline timeline;
  private final double leastScore;
  private final Deque<Excursion> recent = new ArrayDeque<>();

  BareDivergence(KldSettings settings, Ranking ranking, Timeline timeline, double leastScore) {
    this.settings = settings;
    this.ranking = ranking;
    this.timeline = timeline;
    this.leastScore = leastScore;
  }

  @Override
  public void alarm(long start) {
    if (!isEcho(start)) {
      ranking.alarm(sampleAt(start));
    }
  }

  @Override
  public void excursion(Excursion one) {
    if (!isEcho(one.start())) {
      recent.add(one);
      if (one.peak() >= leastScore) {
        ranking.event(
            new Event(
                sampleAt(one.start()),
                sampleAt(one.end()),
                Math.rint(one.peak() * 1e6) / 1e6,
                Map.of("kind", "unknown"),
                List::of));
      }
    }
  }

  private boolean isEcho(long start) {
    long earlier = start - settings.period();
    recent.removeIf(old -> old.end() + settings.window() < earlier);
    return !recent.isEmpty() && recent.element().start() - settings.window() <= earlier;
  }

  private long sampleAt(long kept) {
    return timeline.sampleAt(kept * settings.decimation());
  }
}
