package tripwave.detect;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import tripwave.support.Cli;
import tripwave.support.Shared;

/**
 * Adds seeded 1 ms faults to the idle LTE capture, and counts what {@code detect} makes of them.
 */
public final class FaultTrial {

  private static final int LENGTH = 1920;
  private static final int SLACK = 1024;

  /** What a fault does. Its level is against the capture's mean power. */
  public enum Kind {
    TONE,
    NOISE,
    DROPOUT,
    GAIN,
    /** A carrier replaces the signal, with the power that the signal had there. */
    CARRIER
  }

  /** How many faults met an event, and how many events or patterns met no fault. */
  public record Tally(int planted, int found, int falseEvents) {}

  private final short[] clean = Recordings.read(Shared.data("lte-tdd-idle.cu8"));
  private final double meanPower = power(0, clean.length / 2);

  /**
   * Runs seeded copies, with no flags but the rate and the metric. Each fault lies anywhere in the
   * middle half of its own share of a copy.
   */
  public Tally run(Kind kind, double decibels, String metric, int copies, int perCopy)
      throws IOException {
    Path file = Files.createTempFile("faults", ".cu8");
    int found = 0;
    int falseEvents = 0;
    try {
      for (int seed = 0; seed < copies; seed++) {
        SplittableRandom random = new SplittableRandom(1000L * kind.name().hashCode() + seed);
        short[] iq = clean.clone();
        int part = iq.length / 2 / perCopy;
        int[] starts = new int[perCopy];
        for (int k = 0; k < perCopy; k++) {
          starts[k] = k * part + part / 4 + random.nextInt(part / 2);
          plant(iq, starts[k], kind, Math.pow(10, decibels / 20), random);
        }
        Cli run =
            Cli.run(
                "detect",
                Recordings.write(file, iq),
                "--rate",
                "1.92M",
                "--metric",
                metric,
                "--json");
        List<JsonNode> events = run.events();
        found +=
            (int)
                Arrays.stream(starts)
                    .filter(at -> events.stream().anyMatch(event -> meets(event, at)))
                    .count();
        falseEvents +=
            (int)
                events.stream()
                    .filter(event -> Arrays.stream(starts).noneMatch(at -> meets(event, at)))
                    .count();
        falseEvents += run.json("pattern").size();
      }
    } finally {
      Files.delete(file);
    }
    return new Tally(copies * perCopy, found, falseEvents);
  }

  private static boolean meets(JsonNode event, int start) {
    return event.get("start").asLong() < start + LENGTH + SLACK
        && event.get("end").asLong() > start;
  }

  private void plant(short[] iq, int start, Kind kind, double gain, SplittableRandom random) {
    double amplitude = gain * Math.sqrt(kind == Kind.CARRIER ? power(start, LENGTH) : meanPower);
    double step = random.nextDouble(-2.5, 2.5);
    for (int word = 2 * start; word < 2 * (start + LENGTH); word++) {
      int sample = word / 2;
      double tone = amplitude * (word % 2 == 0 ? Math.cos(step * sample) : Math.sin(step * sample));
      double value =
          switch (kind) {
            case TONE -> iq[word] + tone;
            case NOISE -> iq[word] + amplitude * Math.sqrt(0.5) * random.nextGaussian();
            case DROPOUT -> 0;
            case GAIN -> gain * iq[word];
            case CARRIER -> tone;
          };
      iq[word] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }
  }

  private double power(int start, int count) {
    double sum = 0;
    for (int word = 2 * start; word < 2 * (start + count); word++) {
      sum += (double) clean[word] * clean[word];
    }
    return sum / count;
  }
}
