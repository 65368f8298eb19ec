package tripwave.io.sweep;

import static tripwave.io.internal.Phrases.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;
import tripwave.io.internal.CountedWarning;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.Lines;
import tripwave.io.internal.text.MissingMarkers;
import tripwave.io.internal.text.OpeningRows;
import tripwave.io.internal.text.TextFile;
import tripwave.io.internal.text.TimeParser;

/** Gives a log's rows one by one, having first read some sweeps ahead to learn from. */
final class HopReader {
  private static final int SWEEPS_AHEAD = 64;
  private static final int LEAST_SWEEPS_AHEAD = 3;
  private static final int ENOUGH_WEIGHT = 1 << 19;
  private static final int MOST_WEIGHT = 3 << 20;

  /** What a row costs in memory beside its levels, in levels. */
  private static final int ROW_WEIGHT = 24;

  final CountedWarning strays = new CountedWarning("line", "not of the log's form, skipped");
  final CountedWarning unreadable =
      new CountedWarning("row", "with a level that is no number, read as missing");

  private final String name;
  private final Lines lines;
  private final Cells cells;
  private final MissingMarkers markers;
  private final ArrayDeque<Hop> ahead = new ArrayDeque<>();

  /** Two rows take turns, so that the one before is still there to compare with. */
  private final Hop[] reused = {new Hop(), new Hop()};

  private int turn;
  private boolean begun;

  HopReader(String name, TextFile file, MissingMarkers markers) {
    this.name = name;
    this.markers = markers;
    lines = file.lines();
    cells = new Cells(lines, file.dialect().separator(), file.dialect().mark());
    lines.release();
  }

  static boolean isHop(Hop hop) {
    return hop.isPlausible() && !Double.isNaN(hop.seconds(TimeParser.of(List.of(), true)));
  }

  /** Reads the first sweeps, which {@link #next} then gives again, and returns their rows. */
  List<Hop> readAhead(boolean live) {
    Set<Double> seen = new HashSet<>();
    int sweeps = 0;
    long weight = 0;
    for (Hop hop = new Hop(); fill(hop); hop = new Hop()) {
      ahead.add(hop);
      weight += hop.levels.length + ROW_WEIGHT;
      if (!seen.add(hop.low)) {
        seen.clear();
        seen.add(hop.low);
        sweeps++;
      }
      boolean enough = weight > ENOUGH_WEIGHT || (live && !lines.hasWaiting());
      if (sweeps >= (enough ? LEAST_SWEEPS_AHEAD : SWEEPS_AHEAD)
          || (weight > MOST_WEIGHT && sweeps > 0)) {
        break;
      }
      if (weight > MOST_WEIGHT) {
        throw new InputException(
            name, "a sweep has more than the limit of 3 million bins", "Record with wider bins.");
      }
    }
    return new ArrayList<>(ahead);
  }

  @Nullable Hop next() {
    if (!ahead.isEmpty()) {
      return ahead.poll();
    }
    turn ^= 1;
    return fill(reused[turn]) ? reused[turn] : null;
  }

  private boolean fill(Hop hop) {
    while (cells.next()) {
      if (hop.read(cells, lines.number(), markers) && (begun || isHop(hop))) {
        begun = true;
        if (hop.high == hop.low) {
          throw new InputException(
              name,
              "line " + hop.line,
              "its frequencies are rounded so far that the hop has no width",
              "Use the original log, or save it with every digit.");
        }
        if (hop.unreadable >= 0) {
          unreadable.add(1, () -> "line " + hop.line + ", " + quote(cells.text(hop.unreadable)));
        }
        return true;
      }
      if (begun && cells.filledCount() > 0 && !OpeningRows.isComment(cells)) {
        strays.add(1, () -> "line " + lines.number() + ", " + quote(lines.text()));
      }
    }
    return false;
  }
}
