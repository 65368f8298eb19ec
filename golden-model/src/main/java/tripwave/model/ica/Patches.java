package tripwave.model.ica;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Follows touching runs of spectrogram cells from frame to frame, holding two frames at most. */
final class Patches {
  /** Runs that touch. When two patches meet, one takes the other over. */
  private static final class Patch {
    Patch owner = this;
    Box box;

    Patch(Box box) {
      this.box = box;
    }

    Patch root() {
      Patch root = this;
      while (root.owner != root) {
        root = root.owner;
      }
      owner = root;
      return root;
    }
  }

  private record Run(int low, int high, Patch patch) {}

  private final long shortest;
  private final Consumer<Box> sink;
  private List<Run> previous = new ArrayList<>();
  private List<Run> current = new ArrayList<>();
  private long frameStart = -1;
  private long frameEnd = -1;

  /** The first of {@link #previous} that a later run of this frame could touch. */
  private int reachable;

  /** Each time that a patch of {@code shortest} samples or more grows, the sink gets its bounds. */
  Patches(long shortest, Consumer<Box> sink) {
    this.shortest = shortest;
    this.sink = sink;
  }

  /** Takes one frame's run. They come by frame, and within it from the lowest cell up. */
  void add(Box run) {
    if (run.start() != frameStart) {
      List<Run> spare = previous;
      previous = current;
      current = spare;
      current.clear();
      if (run.start() != frameEnd) {
        previous.clear();
      }
      frameStart = run.start();
      frameEnd = run.end();
      reachable = 0;
    }
    while (reachable < previous.size() && previous.get(reachable).high <= run.lowCell()) {
      reachable++;
    }
    Patch patch = new Patch(run);
    for (int n = reachable; n < previous.size() && previous.get(n).low < run.highCell(); n++) {
      Patch touched = previous.get(n).patch.root();
      if (touched != patch) {
        patch.box = patch.box.with(touched.box);
        touched.owner = patch;
      }
    }
    current.add(new Run(run.lowCell(), run.highCell(), patch));

    Box box = patch.box;
    if (box.end() - box.start() >= shortest) {
      sink.accept(box);
      // The sink adds up the alarms, so it must get each of them once.
      patch.box = new Box(box.start(), box.end(), box.lowCell(), box.highCell(), box.peak(), 0);
    }
  }
}
