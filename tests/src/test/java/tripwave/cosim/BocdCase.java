package tripwave.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdResult;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.protocol.BocdRegister;
import tripwave.sim.CoreBench;

/** Settings and items for the BOCD core, and the exact words that the model says it must give. */
public final class BocdCase {
  private final BocdSizes sizes;
  private final BocdSettings settings;
  private final int[] items;

  public BocdCase(BocdSizes sizes, BocdSettings settings, int[] items) {
    this.sizes = sizes;
    this.settings = settings;
    this.items = items;
  }

  public BocdSettings settings() {
    return settings;
  }

  public long[] words() {
    return IntStream.of(items).mapToLong(Integer::toUnsignedLong).toArray();
  }

  /** Returns random settings, out to their limits, and input for about {@code count} results. */
  public static BocdCase random(BocdSizes sizes, SplittableRandom random, int count) {
    boolean timed = sizes.timer() && random.nextBoolean();
    BocdSettings settings =
        new BocdSettings(
            anywhere(random, 1e-9, 0.5),
            random.nextBoolean() ? 1 : anywhere(random, 1e-4, 1e4),
            anywhere(random, 1, (double) sizes.maxFloorTwelfths()) / 12,
            timed);
    int inUse = random.nextInt(1, Math.min(sizes.models(), 1 + count / sizes.cap() / 2) + 1);
    int[] models = random.ints(inUse, 0, sizes.models()).toArray();
    return new BocdCase(
        sizes,
        settings,
        timed
            ? occupancy(random, 2 * count / sizes.bands() + 3, 1 << random.nextInt(7))
            : data(sizes, random, count, n -> models[random.nextInt(inUse)]));
  }

  /** Returns a script of random runs. Each may start while the one before is in the pipeline. */
  public static CoreBench.Script randomRuns(
      CoreBench bench, BocdSizes sizes, long seed, int runs, int count) {
    SplittableRandom random = new SplittableRandom(seed);
    CoreBench.Script script = bench.script();
    for (int n = 0; n < runs; n++) {
      BocdCase run = random(sizes, random, count);
      run.play(script);
      switch (n == runs - 1 ? 0 : random.nextInt(4)) {
        case 0, 1 -> script.drain().alarm(run.endsInAlarm()).read(BocdRegister.STRAYS, 0);
        case 2 -> script.mayBeCut();
        default -> script.mayBeCut().reset().alarm(false);
      }
    }
    return script;
  }

  /**
   * Returns data in which each model passes through stretches of constant values, noise of any
   * width and swings between the two ends of the scale, some far longer than the cap.
   */
  public static int[] data(
      BocdSizes sizes, SplittableRandom random, int count, IntUnaryOperator modelAt) {
    int top = sizes.maxDatum();
    int[] left = new int[sizes.models()];
    int[] level = new int[sizes.models()];
    double[] width = new double[sizes.models()];
    int[] items = new int[count];
    for (int n = 0; n < count; n++) {
      int model = modelAt.applyAsInt(n);
      if (left[model]-- == 0) {
        left[model] = random.nextInt(random.nextInt(4) == 0 ? 6 * sizes.cap() : sizes.cap());
        level[model] = random.nextBoolean() ? random.nextInt(top) : random.nextInt(2) * top;
        width[model] =
            random.nextInt(3) == 0 ? 0 : Math.pow(2, random.nextDouble(-2, sizes.dataBits() + 6));
      }
      long datum = Math.round(random.nextGaussian(level[model], width[model]));
      items[n] = (int) BocdDetector.word(model, (int) Math.max(0, Math.min(top, datum)));
    }
    return items;
  }

  /** Returns busy/idle words in which sub-bands flip alone, and now and then all together. */
  public static int[] occupancy(SplittableRandom random, int moments, int meanGap) {
    IntStream.Builder words = IntStream.builder();
    int word = random.nextInt();
    for (int n = 0; n < moments; n++) {
      do {
        words.add(word);
      } while (random.nextInt(meanGap) != 0);
      int half = random.nextInt();
      word ^= random.nextInt(4) == 0 ? -1 : half & random.nextInt();
    }
    return words.build().toArray();
  }

  /** Writes the registers, offers the items and expects the model's results. */
  public CoreBench.Script play(CoreBench.Script script) {
    return configure(script).items(items, false).expect(expected());
  }

  /** Adds the register writes. The first restarts the core, so it may cut earlier results. */
  CoreBench.Script configure(CoreBench.Script script) {
    script
        .write(BocdRegister.HAZARD, -settings.logBirth())
        .write(BocdRegister.SENSITIVITY, settings.logGrowth() & 0x1_FFFF)
        .write(BocdRegister.NOISE_FLOOR, (int) settings.floorTwelfths());
    return sizes.timer() ? script.write(BocdRegister.TIMED, settings.timed() ? 1 : 0) : script;
  }

  /** Returns what the bit-true model gives. */
  public List<BocdResult> results() {
    List<BocdResult> results = new ArrayList<>();
    new FixedBocd(sizes, settings, results::add).accept(words(), 0, items.length);
    return results;
  }

  /** Returns whether the last result's run is shorter than the longest that its model holds. */
  private boolean endsInAlarm() {
    int[] seen = new int[sizes.models()];
    boolean alarm = false;
    for (BocdResult result : results()) {
      alarm = result.runLength() < Math.min(sizes.cap(), ++seen[result.model()]);
    }
    return alarm;
  }

  /** Packs results as docs/bocd-core.md gives them, without the protocol's own field table. */
  int[] expected() {
    IntStream.Builder words = IntStream.builder();
    for (BocdResult result : results()) {
      words.add(1 << 31 | result.surprise() << 16 | result.model() << 9 | result.runLength());
      words.add(result.sum() << 16 | result.datum());
      words.add((int) result.spread() << 8 | result.sum() >> 16);
      words.add((int) (result.spread() >> 24));
    }
    return words.build().toArray();
  }

  private static double anywhere(SplittableRandom random, double least, double most) {
    return switch (random.nextInt(5)) {
      case 0 -> least;
      case 1 -> most;
      default -> least * Math.pow(most / least, random.nextDouble());
    };
  }
}
