package tripwave.analysis.internal.detect;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;

/** Keeps the samples about each event until those after it have come, for clips and close-ups. */
public final class Excerpts {
  /** Takes an event, with the samples about it. */
  public interface Viewer {
    /** Takes the signal's period too, or 0. */
    void view(Event event, SampleTape tape, double period);
  }

  /** The most samples that are wanted on either side of an event. */
  static final int MOST_MARGIN = 1 << 18;

  private final @Nullable Clips clips;
  private final SampleTape tape;
  private final List<Event> waiting = new ArrayList<>();
  private @Nullable Viewer viewer;
  private long position;

  Excerpts(Session session, @Nullable Clips clips) {
    this.clips = clips;
    this.tape =
        clips == null || !clips.needsTape()
            ? new SampleTape(null, () -> 0)
            : new SampleTape(clips.folder(), clips::room);
    session.onClose(tape::close);
  }

  public void showTo(Viewer report) {
    viewer = report;
  }

  void add(Event event) {
    if (clips != null || viewer != null) {
      waiting.add(event);
    }
  }

  void record(short[] iq, int count) {
    if (viewer != null || (clips != null && clips.needsTape())) {
      tape.append(iq, count);
    }
    position += count;
  }

  /** Serves the events whose samples have all come, and forgets what no later one can need. */
  void serve(long settled, double period) {
    long needed = settled;
    for (Iterator<Event> each = waiting.iterator(); each.hasNext(); ) {
      Event event = each.next();
      if (event.end() + (clips == null ? 0 : clips.margin(event)) <= position) {
        each.remove();
        give(event, period);
      } else {
        needed = Math.min(needed, event.start());
      }
    }
    tape.forgetBefore(needed - MOST_MARGIN - Math.round(2 * period));
  }

  void finish(double period) {
    waiting.forEach(event -> give(event, period));
    waiting.clear();
  }

  private void give(Event event, double period) {
    if (clips != null) {
      clips.write(event, tape, position);
    }
    if (viewer != null) {
      viewer.view(event, tape, period);
    }
  }
}
