package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.fft.FftSizes;
import tripwave.model.fft.FixedFft;
import tripwave.model.fft.Window;
import tripwave.protocol.CoreRegister;
import tripwave.rtl.fft.FftCore;
import tripwave.rtl.hdl.Fabric;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class FftCoreTest {
  private static final FftSizes SMALL = new FftSizes(32, 8, 10, Window.HANN);
  private static final FftSizes USUAL = FftSizes.of(1024, 12);
  private static final CoreBench SMALL_CORE =
      Benches.of(Simulator.VERILATOR, new FftCore(SMALL), Fabric.LOGIC_ONLY);
  private static final CoreBench USUAL_CORE =
      Benches.of(Simulator.VERILATOR, new FftCore(USUAL), Fabric.WITH_MULTIPLIERS);

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,50,0", "3,0,50", "4,50,50", "5,10,90", "6,90,10"})
  void equalsTheModelThroughGapsStallsAndResets(int seed, int idle, int stall) {
    randomRuns(SMALL_CORE, SMALL, new Stalls(seed, idle, stall), 20, 40);
    randomRuns(USUAL_CORE, USUAL, new Stalls(seed, idle, stall), 4, 5);
  }

  @ParameterizedTest
  @CsvSource({
    "16,16,18,NONE,true",
    "16,9,28,HAMMING,false",
    "64,16,24,HANN,true",
    "128,16,18,BLACKMAN_HARRIS,true"
  })
  void equalsTheModelAtOtherSizesWithNoXOnAnyOutput(
      int points, int sampleBits, int wordBits, Window window, boolean multipliers) {
    FftSizes sizes = new FftSizes(points, sampleBits, wordBits, window);
    Fabric fabric = multipliers ? Fabric.WITH_MULTIPLIERS : Fabric.LOGIC_ONLY;
    CoreBench bench = Benches.of(Simulator.ICARUS, new FftCore(sizes), fabric);
    randomRuns(bench, sizes, new Stalls(points, 20, 30), 2, 400 / points);
  }

  @Test
  void equalsTheModelOnFullScaleSquareWaves() {
    feed(SMALL_CORE.script(), SMALL, squareWaves(SMALL.points())).run(new Stalls(7, 5, 5));
    feed(USUAL_CORE.script(), USUAL, squareWaves(USUAL.points())).run(Stalls.NONE);
  }

  @Test
  void takesOneSampleOnEveryClock() {
    feed(USUAL_CORE.script().drain(), USUAL, KldCase.noise(new SplittableRandom(8), 20_480, 8000))
        .drain(clocks -> assertThat(clocks).isEqualTo(20_480))
        .run(Stalls.NONE);
  }

  @Test
  void registersSayWhatItIs() {
    SMALL_CORE.script().registers().run(new Stalls(9, 30, 30));
  }

  /** Each run but the last ends in a reset, which may fall in mid-frame and in mid-flight. */
  private static void randomRuns(
      CoreBench bench, FftSizes sizes, Stalls stalls, int runs, int mostFrames) {
    SplittableRandom random = new SplittableRandom(stalls.seed());
    CoreBench.Script script = bench.script();
    for (int n = 0; n < runs; n++) {
      short[] iq = new short[2 * random.nextInt(sizes.points(), mostFrames * sizes.points())];
      int quieter = random.nextBoolean() ? 0 : random.nextInt(sizes.sampleBits());
      boolean rails = random.nextInt(4) == 0;
      for (int at = 0; at < iq.length; at++) {
        int word = rails ? Short.MAX_VALUE + random.nextInt(2) : random.nextInt() >> (16 + quieter);
        iq[at] = (short) word;
      }
      feed(script, sizes, iq);
      if (n == runs - 1 || random.nextBoolean()) {
        script.drain().read(CoreRegister.BUSY, 0).alarm(false).reset();
      } else {
        script.mayBeCut().reset();
      }
    }
    script.run(stalls);
  }

  /** Returns frames that go round the corners of the I/Q square at many speeds, or stay in one. */
  private static short[] squareWaves(int points) {
    int[] cycles = {0, 1, 3, points / 16, points / 8, points / 4, points / 2, 3 * points / 4};
    short[] iq = new short[2 * points * 4 * cycles.length];
    for (int n = 0; n < iq.length / 2; n++) {
      int frame = n / points;
      int corner = (frame + 4 * cycles[frame / 4] * (n % points) / points) % 4;
      iq[2 * n] = corner == 0 || corner == 3 ? Short.MAX_VALUE : Short.MIN_VALUE;
      iq[2 * n + 1] = corner < 2 ? Short.MAX_VALUE : Short.MIN_VALUE;
    }
    return iq;
  }

  private static CoreBench.Script feed(CoreBench.Script script, FftSizes sizes, short[] iq) {
    int frames = iq.length / 2 / sizes.points();
    FixedFft model = new FixedFft(sizes, frames);
    model.load(iq, 0, 0, frames);
    model.transform(frames);
    IntStream.Builder words = IntStream.builder();
    for (int frame = 0; frame < frames; frame++) {
      for (int bin = 0; bin < sizes.points(); bin++) {
        words.add(model.real(bin)[frame] | 1 << 31);
        words.add(
            (model.imaginary(bin)[frame] & ~(1 << 31)) | (bin == sizes.points() - 1 ? 1 << 31 : 0));
      }
    }
    int[] items = new int[iq.length / 2];
    int unused = sizes.sampleBits() == 8 ? 8 : 0;
    Arrays.setAll(
        items,
        n -> (iq[2 * n] & 0xFFFF) >> unused | (iq[2 * n + 1] & 0xFFFF) >> unused << (16 - unused));
    return script.items(items, false).expect(words.build().toArray());
  }
}
