package tripwave.analysis.internal.fuse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;

/**
 * Where captures meet: the moment at which the last of them starts.
 *
 * @param firstSamples each capture's sample at that moment
 * @param basis what told, in words
 * @param localTime that moment by the recorders' own clock, if that is what told, or NaN
 */
record Alignment(List<Long> firstSamples, String basis, double localTime) {
  private static final double WEEK = 7 * 86_400;
  private static final String BY_HAND = "Give `offsets`, with a position in each capture.";

  static Alignment of(List<Capture> captures, List<Length> offsets) {
    requireAllOrNone(
        captures,
        c -> c.rate().isPresent(),
        "sample rate",
        "Give `rate` if they all share one, or put it in the name, as in site_250k.cu8.");
    if (!offsets.isEmpty()) {
      double[] starts = new double[captures.size()];
      Arrays.setAll(
          starts,
          n -> {
            Capture capture = captures.get(n);
            double rate = capture.trueRate().orElse(Double.NaN);
            return -Settings.exactCount("offsets", offsets.get(n), rate) / rate(capture);
          });
      return at(captures, starts, "aligned by `offsets`");
    }
    boolean gps = captures.stream().allMatch(c -> c.gpsSecond().isPresent());
    if (gps && !captures.stream().allMatch(c -> c.startTime().isPresent())) {
      double first = captures.get(0).gpsSecond().orElseThrow();
      return stamped(
          captures,
          c -> Math.IEEEremainder(c.gpsSecond().orElseThrow() - first, WEEK),
          "GPS stamps");
    }
    requireAllOrNone(captures, c -> c.startTime().isPresent(), "start time", BY_HAND);
    if (overlapByLocalTimes(captures)) {
      Alignment local =
          stamped(captures, Alignment::localSeconds, "start times, taken to be of one zone");
      return new Alignment(local.firstSamples, local.basis, latestLocal(captures));
    }
    if (captures.get(0).startTime().isEmpty()) {
      return at(captures, new double[captures.size()], "taken to start together (see `offsets`)");
    }
    Instant first = captures.get(0).startTime().orElseThrow();
    boolean coarse =
        captures.stream()
            .anyMatch(c -> c.startTime().orElseThrow().get(ChronoField.NANO_OF_SECOND) == 0);
    return stamped(
        captures,
        c -> seconds(Duration.between(first, c.startTime().orElseThrow())),
        gps
            ? "GPS stamps"
            : coarse ? "start times, which may be rounded to seconds" : "start times");
  }

  /** Returns samples a second, or 1 where time can only be counted in samples. */
  static double rate(Capture capture) {
    return capture.trueRate().orElse(1);
  }

  /** Times with no zone are believed only if they overlap, since the sites' zones may differ. */
  private static boolean overlapByLocalTimes(List<Capture> captures) {
    if (!captures.stream().allMatch(c -> c.localStartTime().isPresent() && c.rate().isPresent())) {
      return false;
    }
    double latest = latestLocal(captures);
    return captures.stream()
        .allMatch(
            c -> (latest - localSeconds(c)) * rate(c) < (double) c.length().orElse(Long.MAX_VALUE));
  }

  private static double latestLocal(List<Capture> captures) {
    return captures.stream().mapToDouble(Alignment::localSeconds).max().orElseThrow();
  }

  private static double localSeconds(Capture capture) {
    return seconds(
        Duration.between(
            Instant.EPOCH, capture.localStartTime().orElseThrow().toInstant(ZoneOffset.UTC)));
  }

  private static double seconds(Duration duration) {
    return (double) duration.toSeconds() + duration.toNanosPart() * 1e-9;
  }

  private static Alignment stamped(
      List<Capture> captures, ToDoubleFunction<Capture> start, String stamps) {
    double[] starts = captures.stream().mapToDouble(start).toArray();
    if (captures.get(0).rate().isEmpty() && Arrays.stream(starts).anyMatch(at -> at != 0)) {
      throw new InputException(
          captures.get(0).name(), "has no sample rate to align its start time by", "Give `rate`.");
    }
    return at(captures, starts, "aligned by their " + stamps);
  }

  private static Alignment at(List<Capture> captures, double[] starts, String basis) {
    int latest = 0;
    for (int n = 0; n < starts.length; n++) {
      latest = starts[n] > starts[latest] ? n : latest;
    }
    Long[] firstSamples = new Long[starts.length];
    for (int n = 0; n < starts.length; n++) {
      Capture capture = captures.get(n);
      double lead = starts[latest] - starts[n];
      firstSamples[n] = Math.round(lead * rate(capture));
      if (firstSamples[n] >= capture.length().orElse(Long.MAX_VALUE)) {
        double gap = lead - (double) capture.length().orElse(0) / rate(capture);
        throw new InputException(
            capture.name(),
            "ends %s before %s starts, so they do not overlap in time"
                .formatted(
                    capture.rate().isPresent()
                        ? Units.seconds(gap)
                        : Units.count(Math.round(gap), "sample"),
                    captures.get(latest).name()),
            "They were " + basis + ". If that is wrong, give other `offsets`.");
      }
    }
    return new Alignment(List.of(firstSamples), basis, Double.NaN);
  }

  private static void requireAllOrNone(
      List<Capture> captures, Predicate<Capture> has, String what, String remedy) {
    List<Capture> with = captures.stream().filter(has).toList();
    List<Capture> without = captures.stream().filter(has.negate()).toList();
    if (!with.isEmpty() && !without.isEmpty()) {
      throw new InputException(
          without.get(0).name(),
          "has no " + what + ", but " + with.get(0).name() + " has, so they cannot be aligned",
          remedy);
    }
  }
}
