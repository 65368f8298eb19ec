package tripwave.model.events;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tripwave.model.events.Disturbance.Kind;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;

/**
 * Makes one disturbance of all the excursions that it causes: its pieces, and their echoes as they
 * cross the reference window. It needs the samples and the excursions but no trace, so it serves
 * any engine. The result does not depend on the sizes of blocks or on when it is settled.
 */
public final class EchoFolder implements ExcursionListener {

  private static final int HORIZON = 16;

  /** A longer period is looked at in fewer of its samples, so that memory stays bounded. */
  private static final int LONGEST_WHOLE_PERIOD = 1 << 18;

  private static final long NEVER = Long.MAX_VALUE;

  private final int period;
  private final int window;
  private final long reach;
  private final LevelHistory history;
  private final Attribution attribution;
  private final Consumer<Disturbance> sink;
  private final Queue<Excursion> waiting = new ArrayDeque<>();
  private final Queue<Piece> pieces =
      new PriorityQueue<>(
          Comparator.comparing(
              Piece::disturbance,
              Comparator.comparingLong(Disturbance::start)
                  .thenComparingLong(Disturbance::end)
                  .thenComparingDouble(Disturbance::score)));
  private long openSince = NEVER;
  private @Nullable Gathering gathering;

  /**
   * Passes disturbances to the sink in time order.
   *
   * @param mostUnsettled how many decimated samples may lie beyond the position last settled
   */
  public EchoFolder(
      KldSettings settings, int sampleBits, int mostUnsettled, Consumer<Disturbance> sink) {
    this.period = settings.period();
    this.window = settings.window();
    int horizon = HORIZON;
    this.reach = (long) horizon * period;
    long capacity = 3 * reach + period + window + mostUnsettled;
    this.history =
        new LevelHistory(settings, sampleBits, capacity, (period - 1) / LONGEST_WHOLE_PERIOD + 1);
    this.attribution = new Attribution(history, settings, horizon);
    this.sink = sink;
  }

  /** Takes the samples that the detector takes. */
  public void accept(short[] iq, int first, int count) {
    history.accept(iq, first, count);
  }

  @Override
  public void alarm(long start) {
    openSince = start;
  }

  @Override
  public void excursion(Excursion excursion) {
    openSince = NEVER;
    waiting.add(excursion);
  }

  /**
   * Passes on what later samples cannot change.
   *
   * @param heard the position before which every alarm and excursion has been given
   * @return a position before which no further disturbance will start
   */
  public long settle(long heard) {
    while (!waiting.isEmpty() && waiting.element().end() + reach <= heard) {
      pieces.addAll(attribution.of(waiting.remove()));
    }
    long unjudged = waiting.isEmpty() ? openSince : waiting.element().start();
    long known = Math.min(unjudged, heard) - reach;
    gather(known);
    return gathering == null ? known : gathering.start;
  }

  /** Passes on all the rest. The detector must have finished. */
  public void finish() {
    while (!waiting.isEmpty()) {
      pieces.addAll(attribution.of(waiting.remove()));
    }
    gather(NEVER);
  }

  private void gather(long known) {
    while (!pieces.isEmpty() && pieces.element().disturbance().start() < known) {
      Piece piece = pieces.remove();
      if (gathering != null && gathering.joins(piece)) {
        gathering.add(piece);
      } else {
        release();
        gathering = new Gathering(piece);
      }
    }
    if (gathering != null && gathering.end() + Math.max(period, 2L * window) < known) {
      release();
    }
  }

  private void release() {
    if (gathering != null) {
      sink.accept(gathering.whole());
      gathering = null;
    }
  }

  /** Pieces, in order of their starts, that belong together. */
  private final class Gathering {
    private final long start;
    private long passing;
    private long lasting;
    private long spanEnd;
    private long seenEnd;
    private long longestPiece;
    private Disturbance strongest;

    Gathering(Piece first) {
      strongest = first.disturbance();
      start = strongest.start();
      add(first);
    }

    /** A long piece bridges a gap as long as itself, such as a frame's silent part. */
    boolean joins(Piece piece) {
      Disturbance next = piece.disturbance();
      long longest = Math.min(period, Math.max(longestPiece, piece.seenFor()));
      boolean sameChange =
          next.kind() == Kind.LASTING && kind() == Kind.LASTING && next.start() < start + period;
      return sameChange || next.start() - end() <= Math.max(2L * window, longest);
    }

    void add(Piece piece) {
      Disturbance next = piece.disturbance();
      spanEnd = Math.max(spanEnd, next.end());
      seenEnd = Math.max(seenEnd, next.start() + piece.seenFor());
      longestPiece = Math.max(longestPiece, piece.seenFor());
      passing += next.kind() == Kind.PASSING ? piece.seenFor() : 0;
      // A lasting change shows once, where a passing one shows twice.
      lasting += next.kind() == Kind.LASTING ? 2 * piece.seenFor() : 0;
      if (next.score() > strongest.score()) {
        strongest = next;
      }
    }

    Disturbance whole() {
      return new Disturbance(start, end(), strongest.score(), kind(), strongest.evidence());
    }

    /** Amid a lasting change, a piece that seems to pass periods later has seen only drift. */
    long end() {
      return kind() == Kind.LASTING ? seenEnd : spanEnd;
    }

    private Kind kind() {
      if (passing + lasting == 0) {
        return Kind.UNKNOWN;
      }
      return lasting > passing ? Kind.LASTING : Kind.PASSING;
    }
  }
}
