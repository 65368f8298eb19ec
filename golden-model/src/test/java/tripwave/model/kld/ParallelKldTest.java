package tripwave.model.kld;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.level.Binning;

class ParallelKldTest {
  private static final int SAMPLES = 6000;

  private static final class Log implements KldListener {
    final List<Object> words = new ArrayList<>();
    final boolean wantsTrace;
    long traced;
    int events;

    Log(boolean wantsTrace) {
      this.wantsTrace = wantsTrace;
    }

    @Override
    public boolean wantsTrace() {
      return wantsTrace;
    }

    @Override
    public void trace(long position, int[] sums, int from, int count) {
      IntStream.range(0, count).forEach(n -> words.add((position + n) << 32 ^ sums[from + n]));
      traced = position + count;
    }

    @Override
    public void alarm(long start) {
      words.add("alarm " + start);
    }

    @Override
    public void event(KldEvent event) {
      words.add(event);
      events++;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anyBlocksAndFlushesGiveTheWordsOfOneThread(boolean withTrace) {
    int events = 0;
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      KldSettings settings =
          new KldSettings(
              random.nextInt(1, 300),
              random.nextInt(8, 80),
              random.nextInt(1, 4),
              Binning.between(16, -70, 0),
              0.8,
              0.3);
      short[] iq = bursts(random);
      Log expected = new Log(withTrace);
      FixedKld serial = new FixedKld(12, settings, expected);
      serial.accept(iq, 0, SAMPLES);
      serial.finish();

      Log actual = new Log(withTrace);
      ParallelKld parallel =
          new ParallelKld(
              12,
              settings,
              actual,
              ForkJoinPool.commonPool(),
              random.nextInt(20, 900),
              random.nextInt(1, 4));
      for (int first = 0, count; first < SAMPLES; first += count) {
        count = Math.min(SAMPLES - first, random.nextInt(700));
        parallel.accept(iq, first, count);
        if (random.nextInt(5) == 0) {
          parallel.flush();
        }
        if (withTrace) {
          assertThat(parallel.heard()).as("seed %d", seed).isEqualTo(actual.traced);
        }
      }
      parallel.finish();
      assertThat(actual.words).as("seed %d", seed).isEqualTo(expected.words);
      events += expected.events;
    }
    assertThat(events).isGreaterThan(200);
  }

  private static short[] bursts(SplittableRandom random) {
    short[] iq = new short[2 * SAMPLES];
    int amplitude = 100;
    for (int word = 0; word < iq.length; word++) {
      amplitude = random.nextInt(600) == 0 ? 1 << random.nextInt(5, 15) : amplitude;
      iq[word] = (short) random.nextInt(-amplitude, amplitude);
    }
    return iq;
  }
}
