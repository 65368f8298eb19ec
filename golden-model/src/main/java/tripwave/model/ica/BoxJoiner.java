package tripwave.model.ica;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Joins runs of alarms into boxes, and passes each on once nothing more can join it. */
final class BoxJoiner implements FloatIca.Listener {
  /** A strong signal has ragged skirts, so boxes this share of the wider one apart are one. */
  private static final int SKIRT_DIVISOR = 4;

  private static final Comparator<Box> BY_END =
      Comparator.comparingLong(Box::end).thenComparingInt(Box::lowCell);

  private final EventKind kind;
  private final long origin;
  private final int join;
  private final IcaScanner.Listener listener;
  private final Patches patches;

  /** How many samples a run or patch can have lasted before it is heard of. */
  private final long unheard;

  private final List<Box> open = new ArrayList<>();
  private long settledUpTo;
  private boolean inRun;

  /** Event 0 lies at sample {@code origin}. */
  BoxJoiner(
      EventKind kind, long origin, int runLength, BoxRule rule, IcaScanner.Listener listener) {
    this.kind = kind;
    this.origin = origin;
    this.join = rule.join();
    this.listener = listener;
    this.unheard = kind.isSpectral() ? (long) rule.minFrames() * kind.frame() : runLength;
    this.patches = new Patches(unheard, this::absorb);
  }

  @Override
  public void alarm(long start) {
    if (!kind.isSpectral()) {
      // A run of samples may never end, so it cannot wait for that to be announced.
      settle(origin + start);
      absorb(new Box(origin + start, origin + start + 1, 0, 1, 0, 0));
      inRun = true;
    }
  }

  @Override
  public void run(long start, long end, double peak) {
    if (kind.isSpectral()) {
      long frameStart = origin + start / kind.cells() * kind.frame();
      int low = (int) (start % kind.cells());
      int length = (int) (end - start);
      settle(frameStart);
      patches.add(new Box(frameStart, frameStart + kind.frame(), low, low + length, peak, length));
    } else {
      absorb(new Box(origin + start, origin + end, 0, 1, peak, end - start));
      inRun = false;
    }
  }

  /** Passes on what is final, given that all runs before a sample have been heard of. */
  void settle(long sample) {
    if (sample > settledUpTo && !inRun) {
      settledUpTo = sample;
      open.sort(BY_END);
      while (!open.isEmpty() && sample - unheard - open.get(0).end() >= join) {
        listener.box(open.remove(0));
      }
    }
  }

  private void absorb(Box piece) {
    Box box = piece;
    int before = open.size();
    for (int n = 0; n < open.size(); n++) {
      if (areNear(open.get(n), box)) {
        box = box.with(open.remove(n));
        // Having grown, it may now reach a box that it was apart from.
        n = -1;
      }
    }
    if (open.size() == before) {
      listener.alarm(box.start());
    }
    open.add(box);
  }

  private boolean areNear(Box a, Box b) {
    int wider = Math.max(a.highCell() - a.lowCell(), b.highCell() - b.lowCell());
    int cellsApart = Math.max(a.lowCell() - b.highCell(), b.lowCell() - a.highCell());
    long samplesApart = Math.max(a.start() - b.end(), b.start() - a.end());
    return cellsApart <= wider / SKIRT_DIVISOR && samplesApart <= join;
  }
}
