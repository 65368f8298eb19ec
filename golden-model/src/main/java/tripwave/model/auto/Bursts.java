package tripwave.model.auto;

import java.util.ArrayList;
import java.util.List;

/** Finds the transmissions over a floor, or the dropouts in a signal that is nearly always on. */
final class Bursts {
  /** A gap of this many samples never ends a transmission. */
  private static final int BRIDGED = 256;

  /** Beside strong bursts, a weak one must last this many samples and stand 10 dB out. */
  private static final int SHORTEST_WEAK = 2048;

  /** A signal that is on for this share of the time, and at both ends, is the normal one. */
  private static final double MOSTLY_ON = 0.85;

  private final Envelope envelope;
  private final Squelch squelch;
  private final List<Pulse> pulses;

  Bursts(Envelope envelope, Squelch squelch) {
    this.envelope = envelope;
    this.squelch = squelch;
    this.pulses = squelch.pulses(envelope);
  }

  /** Tells whether the floor is only what shows through the gaps of a steady signal. */
  boolean areOneSignal() {
    List<Pulse> whole = Pulse.joined(pulses, envelope.blocksOf(BRIDGED));
    return !whole.isEmpty()
        && isAtStart(whole.get(0))
        && isAtEnd(whole.get(whole.size() - 1))
        && pulses.stream().mapToInt(Pulse::width).sum() > MOSTLY_ON * envelope.length;
  }

  List<Anomaly> transmissions() {
    List<Pulse> messages = new ArrayList<>(messages(pulses));
    if (squelch.low() > 4 * squelch.floor() && squelch.isStrong()) {
      messages.addAll(weakBeside(messages));
    }
    List<Anomaly> found = new ArrayList<>();
    for (Pulse message : messages) {
      double level =
          Envelope.decibels(envelope.mean(message.start(), message.end()) / squelch.floor());
      // A slight rise that never ends, or never began, is a step in the floor.
      boolean isStep =
          level < 6
              && (isAtStart(message) || isAtEnd(message))
              && message.width() > 5 * envelope.blocksOf(1024);
      if (!isStep && message.end() > envelope.settledFrom()) {
        found.add(
            Anomaly.of(
                envelope.sampleAt(message.start()),
                envelope.sampleAt(message.end()),
                Anomaly.What.BURST,
                level));
      }
    }
    return found;
  }

  /** Returns where a steady signal falls further than it ever fades. */
  static List<Anomaly> dropouts(Envelope envelope) {
    int smoothing = envelope.blocksOf(128);
    float[] power = envelope.groups(smoothing);
    float usual = Ranks.of(power, 0.5);
    double spread = Envelope.decibels(usual / Ranks.of(power, 0.25)) / Ranks.MEDIAN_OF_NORMAL;
    double depth = Math.max(6, 1.5 * Squelch.Z * spread);
    double deep = usual * Math.pow(10, -depth / 10);
    double shallow = Math.sqrt(deep * usual);
    List<Pulse> gaps = new ArrayList<>();
    for (int n = 0, first = envelope.settledFrom(); n < power.length; n++) {
      if (power[n] < deep) {
        int from = n;
        while (from > 0 && power[from - 1] < shallow) {
          from--;
        }
        while (n + 1 < power.length && power[n + 1] < shallow) {
          n++;
        }
        // A signal that comes up as the input starts has not dropped out.
        if (from > 0) {
          gaps.add(new Pulse(first + from * smoothing, first + (n + 1) * smoothing));
        }
      }
    }
    return Pulse.joined(gaps, envelope.blocksOf(4 * BRIDGED)).stream()
        .map(
            gap ->
                Anomaly.of(
                    envelope.sampleAt(gap.start()),
                    envelope.sampleAt(gap.end()),
                    Anomaly.What.DROPOUT,
                    Envelope.decibels(envelope.mean(gap.start(), gap.end()) / usual)))
        .toList();
  }

  private List<Pulse> messages(List<Pulse> runs) {
    Messages keying =
        new Messages(envelope.blocksOf(1024), squelch.isStrong() ? 2 : squelch.smoothing() / 4.0);
    int bridged =
        Math.max(envelope.blocksOf(BRIDGED), squelch.isStrong() ? 0 : squelch.smoothing());
    List<Pulse> joined = Pulse.joined(runs, bridged);
    // Fast keying loses most of its gaps to the bridge, and with them the evidence of what it is.
    return joined.size() < Messages.FEWEST_PULSES
        ? Pulse.joined(keying.of(runs), bridged)
        : keying.of(joined);
  }

  private List<Pulse> weakBeside(List<Pulse> strong) {
    double low = Math.max(4 * squelch.floor(), squelch.low() / 100);
    List<Pulse> weak = new ArrayList<>();
    int next = 0;
    int margin = envelope.blocksOf(SHORTEST_WEAK);
    for (Pulse pulse :
        messages(
            new Squelch(squelch.smoothing(), squelch.floor(), low, 2.5 * low, true)
                .pulses(envelope))) {
      while (next < strong.size() && strong.get(next).end() + margin < pulse.start()) {
        next++;
      }
      boolean alone = next == strong.size() || strong.get(next).start() - margin > pulse.end();
      if (alone
          && pulse.width() >= margin
          && envelope.mean(pulse.start(), pulse.end()) > 2.5 * low) {
        weak.add(pulse);
      }
    }
    return weak;
  }

  private boolean isAtStart(Pulse pulse) {
    return pulse.start() <= envelope.settledFrom() + squelch.smoothing();
  }

  private boolean isAtEnd(Pulse pulse) {
    return pulse.end() >= envelope.length - squelch.smoothing();
  }
}
