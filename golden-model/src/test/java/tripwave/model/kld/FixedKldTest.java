package tripwave.model.kld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

class FixedKldTest {
  private static final Binning BINNING = Binning.between(16, -50, 3);
  private static final LevelMeter BINS = LevelMeter.bins(16, BINNING);

  @Test
  void theRunningSumEqualsTheDirectSumAfterAHundredMillionSamples() {
    KldSettings settings = new KldSettings(38_400, 1024, 1, BINNING, 99, 0);
    // An odd block, rewritten in part each round, so that the windows never meet the same way
    // twice.
    int block = 100_003;
    SplittableRandom random = new SplittableRandom(1);
    short[] iq = noise(random, block);
    Recorder recorder = new Recorder(false);
    FixedKld model = new FixedKld(16, settings, recorder);
    for (int round = 0; round < 1000; round++) {
      System.arraycopy(noise(random, 2000), 0, iq, 2 * random.nextInt(block - 2000), 4000);
      model.accept(iq, 0, block);
      assertThat(recorder.latest).isEqualTo(directSum(iq, block - 1, settings));
    }
    assertThat(recorder.next).isGreaterThan(100_000_000);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "7,7,1", "3,50,2", "5000,33,1", "300,255,5"})
  void everySumIsTheDirectSumHoweverTheInputIsCut(int period, int window, int decimation) {
    KldSettings settings = new KldSettings(period, window, decimation, BINNING, 0.3, 0.1);
    SplittableRandom random = new SplittableRandom(period);
    int samples = 12_000;
    short[] iq = noise(random, samples);
    Recorder recorder = new Recorder(true);
    FixedKld model = new FixedKld(16, settings, recorder);
    for (int at = 0, count; at < samples; at += count) {
      count = Math.min(samples - at, random.nextInt(random.nextBoolean() ? 3 : 6000));
      model.accept(iq, at, count);
    }

    assertThat(recorder.sums.build().toArray())
        .isEqualTo(
            IntStream.range(period + window - 1, samples / decimation)
                .map(n -> directSum(iq, n, settings))
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void lanesGiveTheSumAtTheLastSampleOfEachGroup(int lanes) {
    KldSettings settings = new KldSettings(101, 30, 1, BINNING, 0.3, 0.1);
    short[] iq = noise(new SplittableRandom(lanes), 9000);
    Recorder recorder = new Recorder(true);
    FixedKld model = new FixedKld(16, lanes, settings, recorder);
    model.accept(iq, 0, 133);
    model.accept(iq, 133, 9000 - 133);

    assertThat(recorder.next).isEqualTo(9000 / lanes);
    assertThat(recorder.sums.build().toArray())
        .isEqualTo(
            IntStream.range(130, 9000)
                .filter(n -> (n + 1) % lanes == 0)
                .map(n -> directSum(iq, n, settings))
                .toArray());
  }

  @Test
  void anEventOutlastsADipAboveTheReleaseAndKeepsItsFirstPeak() {
    KldSettings settings = new KldSettings(1, 1, 1, BINNING, 0.5, 0.25);
    int high = settings.sumOf(0.5);
    int low = settings.sumOf(0.25);
    Recorder recorder = new Recorder(false);
    Hysteresis hysteresis = new Hysteresis(settings, recorder);
    int[] sums = {high, high + 1, low + 1, high + 9, high + 9, low, high, high + 2};

    hysteresis.accept(100, sums, 0, sums.length);
    hysteresis.close(108);

    assertThat(recorder.events)
        .containsExactly(
            new KldEvent(101, 105, 103, high + 9), new KldEvent(107, 108, 107, high + 2));
  }

  @Test
  void levelsAreDecibelsOfFullScaleAtEveryWidth() {
    SplittableRandom random = new SplittableRandom(2);
    for (int bits = 8; bits <= 16; bits++) {
      LevelMeter meter = LevelMeter.levels(bits);
      int step = 1 << (16 - bits);
      for (int n = 0; n < 2000; n++) {
        short i = n == 0 ? Short.MIN_VALUE : (short) ((short) random.nextInt() >> (n % 16));
        short q = n == 0 ? Short.MIN_VALUE : (short) ((short) random.nextInt() >> (n % 16));
        double amplitude = Math.hypot((i & -step) + step / 2.0, (q & -step) + step / 2.0) / 32_768;
        assertThat(LevelMeter.decibelsOf(meter.measure(i, q)))
            .isCloseTo(20 * Math.log10(amplitude), within(0.1));
      }
    }
  }

  private static int directSum(short[] iq, int last, KldSettings settings) {
    int[] c = counts(iq, last, settings);
    int[] d = counts(iq, last - settings.period(), settings);
    return IntStream.range(0, c.length)
        .map(k -> (2 * c[k] + 1) * (KldTables.log(c[k]) - KldTables.log(d[k])))
        .sum();
  }

  private static int[] counts(short[] iq, int last, KldSettings settings) {
    int[] counts = new int[BINNING.bins()];
    for (int n = last - settings.window() + 1; n <= last; n++) {
      int word = 2 * n * settings.decimation();
      counts[BINS.measure(iq[word], iq[word + 1])]++;
    }
    return counts;
  }

  private static short[] noise(SplittableRandom random, int samples) {
    short[] iq = new short[2 * samples];
    for (int n = 0, shift = 0; n < iq.length; n++) {
      shift = n % 700 == 0 ? random.nextInt(8) : shift;
      iq[n] = (short) ((short) random.nextInt() >> shift);
    }
    return iq;
  }

  private static final class Recorder implements KldListener {
    final IntStream.Builder sums = IntStream.builder();
    final List<KldEvent> events = new ArrayList<>();
    private final boolean keepsAll;
    int latest;
    long next;

    Recorder(boolean keepsAll) {
      this.keepsAll = keepsAll;
    }

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] block, int from, int count) {
      if (keepsAll) {
        Arrays.stream(block, from, from + count).forEach(sums);
      }
      latest = block[from + count - 1];
      next = position + count;
    }

    @Override
    public void event(KldEvent event) {
      events.add(event);
    }
  }
}
