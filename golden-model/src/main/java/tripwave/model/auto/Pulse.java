package tripwave.model.auto;

import java.util.ArrayList;
import java.util.List;

/** The blocks from {@code start} up to {@code end}, in which a transmitter is on. */
record Pulse(int start, int end) {
  int width() {
    return end - start;
  }

  /** Joins the pulses that at most {@code gap} blocks part. */
  static List<Pulse> joined(List<Pulse> pulses, double gap) {
    List<Pulse> joined = new ArrayList<>();
    for (Pulse pulse : pulses) {
      int last = joined.size() - 1;
      if (last >= 0 && pulse.start - joined.get(last).end <= gap) {
        joined.set(
            last, new Pulse(joined.get(last).start, Math.max(pulse.end, joined.get(last).end)));
      } else {
        joined.add(pulse);
      }
    }
    return joined;
  }
}
