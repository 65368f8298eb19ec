package tripwave.ica;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleReader;
import tripwave.model.ica.Box;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaScanner;
import tripwave.model.ica.Quality;
import tripwave.model.ica.Trainer;
import tripwave.model.scene.Hop;
import tripwave.support.Shared;

/** Seeded narrowband bursts added to a real capture, thirty at a time, after its first fifth. */
public final class BurstTrials {
  public static final EventKind SPECTRUM = EventKind.of(Feature.SPECTRUM);

  private static final int BURSTS = 30;
  private static final int BURST_SAMPLES = 4096;

  /** A box finds a burst only if its middle is this near to the burst's, in cells. */
  private static final int MOST_CELLS_OFF = 5;

  private final short[] clean;
  private final int samples;
  private final double meanPower;

  /** The tally over all bursts, and over the first and the last third of each thirty. */
  public record Outcome(Quality all, long foundEarly, long foundLate) {}

  public BurstTrials(String name) {
    try (Capture capture = Capture.open(Shared.data(name), CaptureHints.NONE);
        SampleReader reader = capture.reader()) {
      samples = (int) capture.length().orElseThrow();
      clean = new short[2 * samples];
      reader.readFully(clean, 0, samples);
    }
    double energy = 0;
    for (short word : clean) {
      energy += (double) word * word;
    }
    meanPower = energy / samples;
  }

  public int training() {
    return samples / 5;
  }

  /** Returns the plan that {@code detect --method ica} makes. */
  public IcaScanner.Plan usualPlan() {
    return IcaScanner.Plan.usual(
        Trainer.of(SPECTRUM, clean, training()).baseline(Trainer.USUAL_BINS), training());
  }

  public Trainer trainerAsPublished() {
    return Trainer.asPublished(SPECTRUM, clean, training());
  }

  public List<Box> withoutBursts(IcaScanner.Plan plan) {
    return scan(plan, clean);
  }

  /** Runs ten trials of thirty bursts, so many dB above the capture's mean power. */
  public Outcome run(IcaScanner.Plan plan, double decibels) {
    Quality all = new Quality(0, 0, 0);
    long early = 0;
    long late = 0;
    for (int seed = 1; seed <= 10; seed++) {
      short[] iq = clean.clone();
      List<Box> truth = addBursts(iq, new SplittableRandom(seed), decibels);
      List<Box> boxes = scan(plan, iq);
      Function<List<Box>, Long> found =
          some -> some.stream().filter(burst -> isCentredOn(boxes, burst)).count();
      long hits = found.apply(truth);
      all = all.plus(new Quality(hits, BURSTS - hits, Quality.of(truth, boxes).falsePositives()));
      early += found.apply(truth.subList(0, BURSTS / 3));
      late += found.apply(truth.subList(2 * BURSTS / 3, BURSTS));
    }
    return new Outcome(all, early, late);
  }

  /** Returns the samples and cells that a hop's two tones cover. */
  public static Box boxOf(Hop hop) {
    int cells = SPECTRUM.cells();
    int low = (int) Math.round((hop.frequency() - Hop.DEVIATION + 0.5) * cells);
    int high = (int) Math.round((hop.frequency() + Hop.DEVIATION + 0.5) * cells);
    return new Box(hop.start(), hop.end(), low, high + 1, 0, 0);
  }

  public static List<Box> scan(IcaScanner.Plan plan, short[] iq) {
    List<Box> boxes = new ArrayList<>();
    IcaScanner scanner = IcaScanner.fixed(plan, boxes::add);
    scanner.accept(iq, (int) plan.origin(), iq.length / 2 - (int) plan.origin());
    scanner.finish();
    return boxes;
  }

  private List<Box> addBursts(short[] iq, SplittableRandom random, double decibels) {
    int slot = (samples - training()) / BURSTS;
    List<Box> truth = new ArrayList<>();
    for (int n = 0; n < BURSTS; n++) {
      int start = training() + n * slot + random.nextInt(slot - BURST_SAMPLES);
      double power = meanPower * Math.pow(10, decibels / 10);
      Hop hop = new Hop(start, start + BURST_SAMPLES, random.nextDouble(-0.45, 0.45), power);
      hop.addTo(iq, random);
      truth.add(boxOf(hop));
    }
    return truth;
  }

  private static boolean isCentredOn(List<Box> boxes, Box burst) {
    int middleTwice = burst.lowCell() + burst.highCell();
    return boxes.stream()
        .filter(burst::overlaps)
        .anyMatch(
            box -> Math.abs(box.lowCell() + box.highCell() - middleTwice) <= 2 * MOST_CELLS_OFF);
  }
}
