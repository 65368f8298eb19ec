package tripwave.analysis.internal.watch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.Ranking;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;

/**
 * Makes events of the divergence where there is no envelope. Echoes are left out, and pieces are
 * joined across a gap as long as the first, such as a frame's silent part.
 */
final class BareDivergence implements ExcursionListener {
  private final KldSettings settings;
  private final Ranking ranking;
  private final Timeline timeline;
  private final double leastScore;
  private final Deque<Excursion> recent = new ArrayDeque<>();

  private @Nullable Excursion held;
  private boolean open;

  BareDivergence(KldSettings settings, Ranking ranking, Timeline timeline, double leastScore) {
    this.settings = settings;
    this.ranking = ranking;
    this.timeline = timeline;
    this.leastScore = leastScore;
  }

  @Override
  public void alarm(long start) {
    advanceTo(start * settings.decimation());
    open = !isEcho(start);
    if (open && held == null) {
      ranking.alarm(sampleAt(start));
    }
  }

  @Override
  public void excursion(Excursion one) {
    if (open) {
      recent.add(one);
      held =
          held == null
              ? one
              : new Excursion(
                  held.start(), one.end(), one.peakAt(), Math.max(held.peak(), one.peak()));
    }
    open = false;
  }

  /** Gives the event that is held, if nothing that starts at this position could join it. */
  void advanceTo(long position) {
    if (held != null
        && !open
        && position / settings.decimation() - held.end()
            > Math.max(
                2L * settings.window(), Math.min(settings.period(), held.end() - held.start()))) {
      finish();
    }
  }

  void finish() {
    if (held != null && held.peak() >= leastScore) {
      ranking.event(
          new Event(
              sampleAt(held.start()),
              sampleAt(held.end()),
              Math.rint(held.peak() * 1e6) / 1e6,
              Map.of("kind", "unknown"),
              List::of));
    }
    held = null;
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
