package tripwave.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tripwave.model.ica.Counts;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSettings.Source;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Information;
import tripwave.model.level.Binning;
import tripwave.protocol.IcaRegister;
import tripwave.sim.CoreBench;

/**
 * Settings, counts to load and frames for the ICA core, and the exact words that the model says it
 * must give.
 */
public record IcaCase(
    IcaSizes sizes, IcaSettings settings, boolean traced, List<Long> loaded, List<short[]> frames) {

  /** In the order of the MEMORY register. */
  private static final List<IcaMemory> MEMORIES =
      List.of(IcaMemory.FROZEN, IcaMemory.ENDLESS, IcaMemory.FORGETTING);

  /** Adds random runs to a script. Each starts while the one before may be in the pipeline. */
  public static List<IcaCase> addRandomRuns(
      CoreBench.Script script, IcaSizes sizes, int seed, int runs, int events) {
    SplittableRandom random = new SplittableRandom(seed);
    List<IcaCase> cases = new ArrayList<>();
    for (int n = 0; n < runs; n++) {
      IcaCase run = random(sizes, random, events);
      cases.add(run);
      run.feed(run.configure(script));
      switch (n == runs - 1 ? 0 : random.nextInt(4)) {
        case 0, 1 -> run.readBack(script.drain());
        case 2 -> script.mayBeCut();
        default -> script.mayBeCut().reset();
      }
    }
    return cases;
  }

  /** Returns random settings that fit, and events that often repeat a bin or a few bins. */
  public static IcaCase random(IcaSizes sizes, SplittableRandom random, int events) {
    Source source = random.nextBoolean() ? Source.WORDS : Source.SAMPLES;
    int bins = random.nextBoolean() ? sizes.maxBins() : random.nextInt(2, sizes.maxBins() + 1);
    Binning binning = Binning.between(bins, random.nextDouble(-80, -25), random.nextDouble(-20, 4));
    int spanBits = random.nextInt(6, Math.min(sizes.maxSpanBits(), 10) + 1);
    int runLength = random.nextInt(6) == 0 ? random.nextInt(5, 20) : random.nextInt(1, 5);
    double threshold = random.nextDouble(0.2, 1.3) * Math.log(bins) / Math.log(2);
    IcaRule rule = new IcaRule(threshold, runLength, MEMORIES.get(random.nextInt(3)), spanBits);
    int longest = Math.min(events / 2, 1 << sizes.maxSpanBits());
    int training = random.nextInt(3) == 0 ? random.nextInt(3) : random.nextInt(longest);

    List<Long> loaded = new ArrayList<>();
    long most = Math.max(2, (1L << random.nextInt(sizes.spanBits(rule) + 3)) / bins);
    for (int bin = random.nextBoolean() ? 0 : bins; bin < bins; bin++) {
      loaded.add(random.nextInt(4) == 0 ? 0 : random.nextLong(most));
    }
    short[] items = source == Source.WORDS ? words(random, events) : samples(random, events);
    int width = items.length / events;
    int longestFrame = List.of(4, 40, events).get(random.nextInt(3));
    List<short[]> frames = new ArrayList<>();
    for (int from = 0, to; from < events; from = to) {
      to = Math.min(events, from + 1 + random.nextInt(longestFrame));
      frames.add(Arrays.copyOfRange(items, width * from, width * to));
    }
    IcaSettings settings = new IcaSettings(source, binning, training, rule);
    return new IcaCase(sizes, settings, random.nextInt(4) > 0, loaded, frames);
  }

  private static short[] samples(SplittableRandom random, int count) {
    return KldCase.noise(random, count, 20);
  }

  private static short[] words(SplittableRandom random, int count) {
    short[] words = new short[count];
    int repeats = random.nextInt(1, 20);
    for (int n = 0; n < count; n++) {
      boolean isNew = n < 5 || random.nextInt(repeats) == 0;
      words[n] = isNew ? (short) random.nextInt() : words[n - random.nextInt(1, 6)];
    }
    return words;
  }

  /** Adds the register writes. The first restarts the core, so it may cut earlier results. */
  public CoreBench.Script configure(CoreBench.Script script) {
    IcaRule rule = settings.rule();
    script
        .write(IcaRegister.SOURCE, settings.source() == Source.WORDS ? 1 : 0)
        .write(IcaRegister.BIN_OFFSET, settings.binning().offset())
        .write(IcaRegister.BIN_SCALE, settings.binning().scale())
        .write(IcaRegister.TOP_BIN, settings.binning().bins() - 1)
        .write(IcaRegister.TRAINING, settings.training())
        .write(IcaRegister.MEMORY, MEMORIES.indexOf(rule.memory()))
        .write(IcaRegister.SPAN_BITS, rule.spanBits())
        .write(IcaRegister.THRESHOLD, Information.wordOf(rule.threshold()))
        .write(IcaRegister.RUN_LENGTH, rule.runLength())
        .write(IcaRegister.TRACE, traced ? 1 : 0);
    long[] counts = Counts.halvedBelow(loadedCounts(), sizes.spanBits(rule));
    for (int bin = 0; bin < counts.length; bin++) {
      script.write(IcaRegister.BIN, bin).write(IcaRegister.ADD, (int) counts[bin]);
    }
    return script;
  }

  /** Adds the frames, all but the last with {@code tlast}, and the results to expect. */
  public CoreBench.Script feed(CoreBench.Script script) {
    for (int n = 0; n < frames.size(); n++) {
      script.items(items(frames.get(n)), n < frames.size() - 1);
    }
    return script.expect(results().stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** Adds reads of the counts and the status, for a core that has gone quiet. */
  public CoreBench.Script readBack(CoreBench.Script script) {
    Packer packer = new Packer();
    IcaDetector model = play(new FixedIca(sizes, settings, packer));
    long[] counts = model.counts();
    for (int bin = 0; bin < counts.length; bin += 1 + counts.length / 16) {
      script.write(IcaRegister.BIN, bin).read(IcaRegister.COUNT, (int) counts[bin]);
    }
    script.read(IcaRegister.TOTAL, (int) Arrays.stream(counts).sum());
    script.read(IcaRegister.ALARM, packer.open ? 1 : 0).alarm(packer.open);
    if (packer.open) {
      model.finish();
      script.read(IcaRegister.PEAK, packer.lastPeak);
    }
    return script;
  }

  /** Loads the counts into a detector and gives it the frames. It is not finished. */
  public IcaDetector play(IcaDetector detector) {
    if (!loaded.isEmpty()) {
      detector.load(loadedCounts());
    }
    for (int n = 0; n < frames.size(); n++) {
      detector.accept(frames.get(n), 0, events(frames.get(n)), n < frames.size() - 1);
    }
    return detector;
  }

  /** Returns the results that the core must give. */
  public List<int[]> results() {
    Packer packer = new Packer();
    play(new FixedIca(sizes, settings, packer));
    return packer.results.stream().filter(result -> traced || result[0] < 0).toList();
  }

  private long[] loadedCounts() {
    return loaded.stream().mapToLong(Long::longValue).toArray();
  }

  private int events(short[] frame) {
    return settings.source() == Source.WORDS ? frame.length : frame.length / 2;
  }

  private int[] items(short[] frame) {
    return settings.source() == Source.WORDS
        ? IntStream.range(0, frame.length).map(n -> frame[n]).toArray()
        : IntStream.range(0, frame.length / 2)
            .map(
                n ->
                    sizes.sampleBits() == 8
                        ? (frame[2 * n] >> 8 & 0xFF) | (frame[2 * n + 1] & 0xFF00)
                        : (frame[2 * n] & 0xFFFF) | frame[2 * n + 1] << 16)
            .toArray();
  }

  /** Packs results as docs/ica-core.md gives them, without the protocol's own field table. */
  private static final class Packer implements IcaListener {
    private static final int ALARM = 1 << 28;

    final List<int[]> results = new ArrayList<>();
    boolean open;
    int lastPeak;

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] information, int from, int count) {
      for (int n = 0; n < count; n++) {
        results.add(new int[] {information[from + n] | (open ? ALARM : 0), (int) (position + n)});
      }
    }

    @Override
    public void alarm(long start) {
      results.get(results.size() - 1)[0] |= 0xA000_0000 | ALARM;
      open = true;
    }

    @Override
    public void run(long start, long end, int peak) {
      int[] result = results.get(results.size() - 1);
      result[0] = (result[0] | 0xC000_0000 | peak << 13) & ~(result[1] == end ? ALARM : 0);
      open = false;
      lastPeak = peak;
    }
  }
}
