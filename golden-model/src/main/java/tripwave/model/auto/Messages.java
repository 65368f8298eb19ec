package tripwave.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins the pulses of on-off keying into messages. Keying carries its data in its timing, so its
 * gaps take a few fixed lengths. Packets come at any spacing, or else are all alike.
 */
final class Messages {
  static final int FEWEST_PULSES = 8;

  /** The least ratio between the longest gap in a message and the shortest between two. */
  private static final double JUMP = 1.8;

  private static final double WIDE_JUMP = 5;

  /** This share of a message's gaps have one of so many lengths. */
  private static final double KEYED_SHARE = 0.8;

  private static final double BLURRED_SHARE = 0.65;
  private static final int GAP_LENGTHS = 4;

  /** No gap in a message is longer than this many of its usual pulses or gaps. */
  private static final int LONGEST_GAP = 8;

  private final int packet;
  private final double jitter;

  /**
   * Takes lengths in blocks.
   *
   * @param packet from this width on, pulses that are all alike are packets and not a preamble
   * @param jitter how far an edge may be misplaced
   */
  Messages(int packet, double jitter) {
    this.packet = packet;
    this.jitter = jitter;
  }

  List<Pulse> of(List<Pulse> pulses) {
    if (pulses.size() < FEWEST_PULSES) {
      return pulses;
    }
    int[] widths = pulses.stream().mapToInt(Pulse::width).sorted().toArray();
    int[] gaps =
        IntStream.range(1, pulses.size())
            .map(n -> pulses.get(n).start() - pulses.get(n - 1).end())
            .sorted()
            .toArray();
    int usualGap = gaps[gaps.length / 2];
    int inner = innerGaps(gaps, widths[widths.length / 2] + usualGap);

    for (int n = 1; n < gaps.length && gaps[n - 1] < widths[widths.length / 2]; n++) {
      // Gaps that are shorter than the pulses, and far shorter than all others, part a call from
      // its reply.
      if (gaps[n] >= WIDE_JUMP * gaps[n - 1]
          && gaps[n] > 1.5 * widths[3 * widths.length / 4]
          && 4 * n >= gaps.length) {
        return Pulse.joined(pulses, gaps[n - 1]);
      }
    }
    if (isMessage(widths, gaps, inner)) {
      return Pulse.joined(pulses, gaps[inner - 1]);
    }
    // Several transmitters may share the band, so each cluster of pulses is judged alone.
    List<Pulse> messages = new ArrayList<>();
    int from = 0;
    for (int n = 1; n < pulses.size(); n++) {
      if (pulses.get(n).start() - pulses.get(n - 1).end() > LONGEST_GAP * usualGap) {
        messages.addAll(of(pulses.subList(from, n)));
        from = n;
      }
    }
    messages.addAll(from == 0 ? pulses : of(pulses.subList(from, pulses.size())));
    return messages;
  }

  /** Returns how many of the sorted gaps lie below the largest jump among the longest sixth. */
  private static int innerGaps(int[] gaps, int symbol) {
    int inner = gaps.length;
    double largest = JUMP;
    for (int n = gaps.length - Math.max(1, gaps.length / 6); n < gaps.length; n++) {
      double jump = (double) gaps[n] / gaps[n - 1];
      if (jump >= largest && gaps[n] > 2 * symbol) {
        largest = jump;
        inner = n;
      }
    }
    return inner;
  }

  /** Tells whether so many of the shortest gaps lie within messages. */
  private boolean isMessage(int[] widths, int[] all, int inner) {
    int[] gaps = Arrays.copyOf(all, inner);
    int width = widths[widths.length / 2];
    int gap = gaps[inner / 2];
    boolean couldBePackets = width >= 2 * packet;
    boolean sparse = gap > (couldBePackets ? 3 : 2 * LONGEST_GAP) * width;
    boolean alike = shareIn(widths, 1) >= 0.95 && shareIn(gaps, 1) >= 0.95;
    boolean isPreamble =
        (inner < all.length ? !couldBePackets : width < packet) && gap <= 2 * width;
    if (sparse || (alike && !isPreamble)) {
      return false;
    }
    double keyed = shareIn(gaps, Math.min(GAP_LENGTHS, inner / 4 + 1));
    // A jump in the gaps is evidence too, so noise may then blur more of them.
    return inner < all.length
        ? keyed >= (couldBePackets ? KEYED_SHARE : BLURRED_SHARE)
        : keyed >= KEYED_SHARE && gaps[inner - 1] <= LONGEST_GAP * Math.max(width, gap);
  }

  /** Returns the share of some sorted lengths that their commonest few values account for. */
  private double shareIn(int[] sorted, int values) {
    int[] left = sorted;
    for (int round = 0; round < values && left.length > 0; round++) {
      int bestFrom = 0;
      int bestTo = 0;
      for (int from = 0, to = 0; from < left.length; from++) {
        while (to < left.length && left[to] <= 1.1 * left[from] + jitter) {
          to++;
        }
        if (to - from > bestTo - bestFrom) {
          bestFrom = from;
          bestTo = to;
        }
      }
      left =
          IntStream.concat(
                  Arrays.stream(left, 0, bestFrom), Arrays.stream(left, bestTo, left.length))
              .toArray();
    }
    return 1 - (double) left.length / sorted.length;
  }
}
