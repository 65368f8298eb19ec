package tripwave.model.kld;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import tripwave.model.level.Binning;

class SumBoundTest {
  @SuppressWarnings("ArrayRecordComponent")
  private record Log(boolean wantsTrace, List<Object> heard, int[] highest) implements KldListener {
    Log(boolean traced) {
      this(traced, new ArrayList<>(), new int[1]);
    }

    @Override
    public void trace(long position, int[] sums, int from, int count) {
      highest[0] = Math.max(highest[0], Arrays.stream(sums, from, from + count).max().orElse(0));
    }

    @Override
    public void alarm(long start) {
      heard.add(start);
    }

    @Override
    public void event(KldEvent event) {
      heard.add(event);
    }
  }

  private static Log run(
      KldSettings settings, short[] iq, boolean traced, SplittableRandom random) {
    Log log = new Log(traced);
    FixedKld model = new FixedKld(16, settings, log);
    for (int at = 0, count; at < iq.length / 2; at += count) {
      count = Math.min(iq.length / 2 - at, 1 + random.nextInt(9000));
      model.accept(iq, at, count);
    }
    model.finish();
    return log;
  }

  /**
   * Constant stretches make the bound tight, and a threshold one under the peak tests its rounding.
   */
  @Test
  void skippingNeverChangesAnEvent() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 400; trial++) {
      int window = 1 + random.nextInt(1 << random.nextInt(4, 13));
      int period = 1 + random.nextInt(6000);
      Binning binning = Binning.between(random.nextInt(2, 17), -60, 0);
      short[] iq = new short[2 * 40_000];
      double noise = random.nextBoolean() ? 0 : 1;
      for (int n = 0; n < iq.length; ) {
        double level = random.nextInt(3) > 0 ? 1000 : Math.pow(2, random.nextDouble(4, 13));
        for (int end = Math.min(iq.length, n + random.nextInt(1 << random.nextInt(3, 15)));
            n < end;
            n++) {
          iq[n] = (short) (level * (1 - noise + noise * random.nextGaussian()));
        }
      }
      int decimation = random.nextInt(1, 3);
      KldSettings open = new KldSettings(period, window, decimation, binning, 100, 100);
      int peak = run(open, iq, true, random).highest[0];
      for (double threshold :
          new double[] {
            open.bitsOf(Math.max(0, peak - 1)), open.bitsOf(peak) * random.nextDouble()
          }) {
        KldSettings settings =
            new KldSettings(period, window, decimation, binning, threshold, threshold / 2);
        assertThat(run(settings, iq, false, random).heard)
            .as("%s", settings)
            .isEqualTo(run(settings, iq, true, random).heard);
      }
    }
  }
}
