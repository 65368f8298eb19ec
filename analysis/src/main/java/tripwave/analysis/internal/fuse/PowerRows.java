package tripwave.analysis.internal.fuse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.ClockTime;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;

/**
 * Captures as sensors: a row is the power of each over the same block of time. Rows run from the
 * latest start to the latest end.
 */
final class PowerRows implements Rows {
  private static final double DEFAULT_SECONDS = 1e-3;
  private static final int LEAST_DEFAULT_SAMPLES = 64;
  private static final int SAMPLES_WITHOUT_RATE = 1024;

  private final List<Capture> captures;
  private final List<String> names;
  private final Alignment alignment;
  private final boolean timed;

  /** A row's length in seconds, or in samples where there is no rate. */
  private final double block;

  private final List<PowerFeed> feeds = new ArrayList<>();
  private long rows;

  PowerRows(
      List<Capture> captures,
      List<Length> offsets,
      @Nullable Length wanted,
      BooleanSupplier stopped) {
    this.captures = captures;
    names = Names.ofFiles(captures.stream().map(Capture::name).toList());
    alignment = Alignment.of(captures, offsets);
    timed = captures.get(0).rate().isPresent();
    double slowest = captures.stream().mapToDouble(Alignment::rate).min().orElseThrow();
    if (wanted == null) {
      block =
          timed ? Math.max(DEFAULT_SECONDS, LEAST_DEFAULT_SAMPLES / slowest) : SAMPLES_WITHOUT_RATE;
    } else {
      double rate = timed ? slowest : Double.NaN;
      Settings.count("step", wanted, rate, 1, Integer.MAX_VALUE);
      block = Settings.exactCount("step", wanted, rate) / slowest;
    }
    for (int n = 0; n < captures.size(); n++) {
      feeds.add(new PowerFeed(captures.get(n), firstSample(n), samples(n), stopped));
    }
    feeds.forEach(PowerFeed::start);
  }

  private long firstSample(int capture) {
    return alignment.firstSamples().get(capture);
  }

  private double samples(int capture) {
    return Math.max(1, block * Alignment.rate(captures.get(capture)));
  }

  @Override
  public boolean next(double[] readings) {
    boolean more = false;
    for (int n = 0; n < readings.length; n++) {
      PowerFeed feed = feeds.get(n);
      readings[n] = feed.next();
      more |= !feed.hasEnded();
    }
    if (more && rows++ == 0) {
      requireOverlap();
    }
    return more;
  }

  /** The length of a compressed capture or a pipe shows only in reading it. */
  private void requireOverlap() {
    for (int n = 0; n < feeds.size(); n++) {
      if (feeds.get(n).hasEnded()) {
        throw new InputException(
            captures.get(n).name(),
            "does not overlap the other captures in time by even one block",
            "Check their start times, `offsets` and `step`.");
      }
    }
  }

  @Override
  public String name() {
    return Names.some(names.stream().distinct().toList());
  }

  @Override
  public List<Channel> channels() {
    List<Channel> sensors = new ArrayList<>();
    for (Capture capture : captures) {
      String channel = capture.channels() > 1 ? " channel " + capture.channel() : "";
      sensors.add(new Channel(names.get(sensors.size()) + channel, null));
    }
    return sensors;
  }

  @Override
  public Timing timing() {
    String format = "%." + (int) Math.max(0, Math.ceil(-Math.log10(block))) + "f s";
    return new Timing(
        "row",
        1,
        timed ? block : Double.NaN,
        false,
        timed
            ? time ->
                Double.isNaN(alignment.localTime())
                    ? String.format(Locale.ROOT, format, time)
                    : ClockTime.format(alignment.localTime() + time)
            : null);
  }

  @Override
  public double time() {
    return timed ? (double) (rows - 1) * block : Double.NaN;
  }

  @Override
  public long length() {
    long longest = 0;
    for (int n = 0; n < captures.size(); n++) {
      if (captures.get(n).length().isEmpty()) {
        return -1;
      }
      long left = captures.get(n).length().orElseThrow() - firstSample(n);
      longest = Math.max(longest, (long) ((double) left / samples(n)));
    }
    return longest;
  }

  /** Returns how the rows were made. */
  List<String> notes() {
    String row =
        "a row is the power over "
            + (timed ? Units.seconds(block) : Units.count(Math.round(block), "sample"))
            + " (`step`)";
    if (names.stream().distinct().count() == 1) {
      return List.of(row);
    }
    List<String> firsts = alignment.firstSamples().stream().map(String::valueOf).toList();
    return List.of(
        "the captures are " + alignment.basis() + "; row 0 is at samples " + Names.some(firsts),
        row);
  }

  /** Adds what was settled about the captures to the run's settings. */
  void describe(JsonLine settings) {
    settings
        .put("block_samples", IntStream.range(0, feeds.size()).mapToDouble(this::samples).toArray())
        .put("offsets", alignment.firstSamples());
  }

  /** Returns each capture's sample at the start of a row. */
  long[] samplesAt(long row) {
    return IntStream.range(0, feeds.size())
        .mapToLong(n -> firstSample(n) + Math.round((double) row * samples(n)))
        .toArray();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int n = 0; n < captures.size(); n++) {
      Capture capture = captures.get(n);

      if (capture.segments().size() > 1) {
        warnings.add(capture.name() + ": its segments are read as one, aligned by the first");
      }
      long taken = feeds.get(n).taken();
      if (10 * taken < 9 * rows) {
        warnings.add(capture.name() + ": ends at row " + taken + ", and is missing from there on");
      }
    }
    return warnings;
  }

  void close() {
    feeds.forEach(PowerFeed::close);
  }
}
