package tripwave.analysis.internal.fuse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;

/**
 * Several tables or sweep logs side by side. If all have clocks, a row is one step of the slowest,
 * and faster ones are averaged over it. Otherwise rows are paired in order.
 */
final class JoinedRows implements Rows {
  /** One input, read a row ahead. */
  private static final class Part {
    final Rows rows;
    final double[] ahead;
    final int[] counts;
    double time = Double.NEGATIVE_INFINITY;
    boolean ended;

    Part(Rows rows) {
      this.rows = rows;
      ahead = new double[rows.names().size()];
      counts = new int[ahead.length];
      advance();
    }

    void advance() {
      ended = ended || !rows.next(ahead);
      double stamp = ended ? Double.NaN : rows.time();
      time = Double.isNaN(stamp) ? time : stamp;
    }
  }

  private final List<Part> parts;
  private final List<String> names;
  private final boolean byClock;
  private final Timing timing;
  private double time = Double.NaN;
  private double origin;

  JoinedRows(List<Rows> inputs, List<Length> offsets) {
    parts = inputs.stream().map(Part::new).toList();
    names = Names.ofFiles(inputs.stream().map(Rows::name).toList());
    byClock = offsets.isEmpty() && inputs.stream().allMatch(rows -> rows.timing().isClock());
    if (byClock) {
      timing =
          inputs.stream()
              .map(Rows::timing)
              .min(Comparator.comparingDouble(Timing::rate))
              .orElseThrow();
      skipToLatestStart();
    } else {
      timing = inputs.get(0).timing();
      requireOneRate();
      skip(offsets);
    }
  }

  private void skipToLatestStart() {
    for (Part part : parts) {
      requireRising(part);
      while (!part.ended && Double.isInfinite(part.time)) {
        part.advance();
      }
    }
    Part latest = parts.stream().max(Comparator.comparingDouble(part -> part.time)).orElseThrow();
    origin = latest.time;
    for (Part part : parts) {
      while (!part.ended && slot(part) < 0) {
        part.advance();
      }
      if (part.ended) {
        throw new InputException(
            part.rows.name(),
            "ends at %s, before %s starts at %s, so they do not overlap in time"
                .formatted(timing.label(part.time), latest.rows.name(), timing.label(origin)),
            "If the clocks are wrong, align the files with `offsets`.");
      }
    }
  }

  private static void requireRising(Part part) {
    if (!(part.rows.timing().rate() > 0)) {
      throw new InputException(
          part.rows.name(),
          "its times do not rise, so it cannot be aligned by them",
          "Sort it by time, or pair the rows with `offsets`.");
    }
  }

  private void requireOneRate() {
    for (Part part : parts) {
      double rate = part.rows.timing().rate();
      if (Math.abs(rate / timing.rate() - 1) > 0.05) {
        throw new InputException(
            part.rows.name(),
            "has a row every %s, but %s has one every %s, so they cannot be paired"
                .formatted(Units.seconds(1 / rate), names.get(0), Units.seconds(1 / timing.rate())),
            "Files that differ in rate need dates and times, and no `offsets`.");
      }
    }
  }

  private void skip(List<Length> offsets) {
    long[] rows =
        offsets.stream().mapToLong(at -> Settings.count("offsets", at, timing.rate())).toArray();
    long least = Arrays.stream(rows).min().orElse(0);
    for (int n = 0; n < rows.length; n++) {
      Part part = parts.get(n);
      for (long row = least; row < rows[n] && !part.ended; row++) {
        part.advance();
      }
      if (part.ended) {
        throw new InputException(
            part.rows.name(), "ends before its offset, so the files do not overlap", "");
      }
    }
  }

  private double slot(Part part) {
    return Math.floor((part.time - origin) * timing.rate() + 0.5);
  }

  @Override
  public boolean next(double[] readings) {
    double slot = Double.POSITIVE_INFINITY;
    boolean more = false;
    for (Part part : parts) {
      if (!part.ended) {
        more = true;
        slot = Math.min(slot, slot(part));
      }
    }
    Part first = parts.get(0);
    time = byClock ? origin + slot / timing.rate() : first.ended ? Double.NaN : first.time;
    int at = 0;
    for (Part part : parts) {
      average(part, slot, readings, at);
      at += part.ahead.length;
    }
    return more;
  }

  private void average(Part part, double slot, double[] readings, int at) {
    Arrays.fill(part.counts, 0);
    Arrays.fill(readings, at, at + part.counts.length, 0);
    for (int taken = 0; !part.ended && (byClock ? slot(part) <= slot : taken == 0); taken++) {
      for (int sensor = 0; sensor < part.counts.length; sensor++) {
        if (!Double.isNaN(part.ahead[sensor])) {
          readings[at + sensor] += part.ahead[sensor];
          part.counts[sensor]++;
        }
      }
      part.advance();
    }
    for (int sensor = 0; sensor < part.counts.length; sensor++) {
      readings[at + sensor] /= part.counts[sensor];
    }
  }

  @Override
  public String name() {
    return Names.some(names);
  }

  @Override
  public List<Channel> channels() {
    List<Channel> sensors = new ArrayList<>();
    for (int n = 0; n < parts.size(); n++) {
      List<String> own = parts.get(n).rows.names();
      for (String sensor : own) {
        sensors.add(
            new Channel(own.size() == 1 ? names.get(n) : names.get(n) + ": " + sensor, null));
      }
    }
    return sensors;
  }

  @Override
  public Timing timing() {
    return timing;
  }

  @Override
  public double time() {
    return time;
  }

  /** Returns how the rows were paired. */
  String note() {
    return byClock
        ? "aligned by their clocks: a row is %s, from %s"
            .formatted(Units.seconds(timing.seconds()), timing.label(origin))
        : "the files' rows are paired in order, after any `offsets`";
  }
}
