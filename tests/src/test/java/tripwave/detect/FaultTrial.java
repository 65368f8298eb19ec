package tripwave.detect;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import tripwave.support.Cli;

/** Adds seeded faults to an idle LTE capture, and counts what {@code detect} makes of them. */
public final class FaultTrial {
  private static final int SLACK = 1024;
  private static final double RATE = 1.92e6;

  /** What a fault does. Its level is against the capture's mean power. */
  public enum Kind {
    TONE(1920),
    NOISE(1920),
    DROPOUT(1920),
    GAIN(1920),
    /** A carrier replaces the signal, with the power that the signal had there. */
    CARRIER(1920),
    /** Symbols of 256 samples, with a deviation of 1/1024 of the rate. */
    NARROW_FSK(4096),
    /** Symbols of 64 samples, with a deviation of 1/256 of the rate. */
    WIDE_FSK(4096),
    LONG_TONE(38_400);

    final int length;

    Kind(int length) {
      this.length = length;
    }

    /** Those that are too faint to show in the total power count only at the right frequency. */
    boolean needsItsBand() {
      return length > 1920;
    }
  }

  /** How many faults met an event, and how many events met no fault. */
  public record Tally(int planted, int found, int falseEvents) {
    public Tally plus(Tally other) {
      return new Tally(
          planted + other.planted, found + other.found, falseEvents + other.falseEvents);
    }
  }

  private record Planted(int start, int end, double hertz) {}

  private final short[] clean;
  private final double meanPower;

  public FaultTrial(Path capture) {
    clean = Recordings.read(capture);
    meanPower = power(0, clean.length / 2);
  }

  /**
   * Runs seeded copies, with the rate and one flag. Each fault lies in the middle half of its own
   * share of a copy.
   */
  public Tally run(Kind kind, double decibels, String flag, int copies, int perCopy)
      throws IOException {
    Path file = Files.createTempFile("faults", ".cu8");
    Tally tally = new Tally(0, 0, 0);
    try {
      for (int seed = 0; seed < copies; seed++) {
        SplittableRandom random = new SplittableRandom(1000L * kind.name().hashCode() + seed);
        short[] iq = clean.clone();
        int part = iq.length / 2 / perCopy;
        List<Planted> faults = new ArrayList<>();
        for (int k = 0; k < perCopy; k++) {
          faults.add(
              plant(
                  iq,
                  k * part + part / 4 + random.nextInt(part / 2),
                  kind,
                  Math.pow(10, decibels / 20),
                  random));
        }
        List<JsonNode> events =
            Cli.run("detect", Recordings.write(file, iq), "--rate", RATE, flag, "--json").events();
        long found =
            faults.stream()
                .filter(
                    fault ->
                        events.stream()
                            .anyMatch(
                                event ->
                                    meets(event, fault)
                                        && (!kind.needsItsBand() || holds(event, fault))))
                .count();
        long unexplained =
            events.stream()
                .filter(event -> faults.stream().noneMatch(fault -> meets(event, fault)))
                .count();
        tally = tally.plus(new Tally(perCopy, (int) found, (int) unexplained));
      }
    } finally {
      Files.delete(file);
    }
    return tally;
  }

  private static boolean meets(JsonNode event, Planted fault) {
    return event.get("start").asLong() < fault.end + SLACK
        && event.get("end").asLong() > fault.start;
  }

  /** A method that gives no band is judged by time alone. */
  private static boolean holds(JsonNode event, Planted fault) {
    double low = event.path("low_hz").asDouble();
    double high = event.path("high_hz").asDouble();
    return !event.has("low_hz")
        || (low - RATE / 256 <= fault.hertz
            && fault.hertz <= high + RATE / 256
            && high - low < RATE / 8);
  }

  private Planted plant(short[] iq, int start, Kind kind, double gain, SplittableRandom random) {
    double amplitude =
        gain * Math.sqrt(kind == Kind.CARRIER ? power(start, kind.length) : meanPower);
    double step = random.nextDouble(-2.5, 2.5);
    int symbol = kind == Kind.NARROW_FSK ? 256 : kind == Kind.WIDE_FSK ? 64 : 0;
    double shift = 0;
    double phase = step * start;
    for (int word = 2 * start; word < 2 * (start + kind.length); word++) {
      if (symbol > 0 && (word - 2 * start) % (2 * symbol) == 0) {
        shift = (random.nextBoolean() ? 1 : -1) * Math.PI / 2 / symbol;
      }
      double tone = amplitude * (word % 2 == 0 ? Math.cos(phase) : Math.sin(phase));
      phase += word % 2 == 0 ? 0 : step + shift;
      double value =
          switch (kind) {
            case TONE, NARROW_FSK, WIDE_FSK, LONG_TONE -> iq[word] + tone;
            case NOISE -> iq[word] + amplitude * Math.sqrt(0.5) * random.nextGaussian();
            case DROPOUT -> 0;
            case GAIN -> gain * iq[word];
            case CARRIER -> tone;
          };
      iq[word] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }
    return new Planted(start, start + kind.length, step / (2 * Math.PI) * RATE);
  }

  private double power(int start, int count) {
    double sum = 0;
    for (int word = 2 * start; word < 2 * (start + count); word++) {
      sum += (double) clean[word] * clean[word];
    }
    return sum / count;
  }
}
