package tripwave.model.kld;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;
import tripwave.model.scene.TddScene;

class ReferenceTest {
  private static final Binning BINNING = Binning.between(16, -60, -10);

  @Test
  void distancesMatchAWorkedExample() {
    int[] test = {3, 0};
    int[] reference = {1, 2};
    // With half a sample in each bin, p is (7/8, 1/8) and q is (3/8, 5/8).
    double bits = (7 * Math.log(7.0 / 3) + Math.log(1.0 / 5)) / 8 / Math.log(2);
    assertThat(Divergence.kld(test, reference)).isCloseTo(bits, within(1e-12));
    assertThat(Divergence.l1(test, reference)).isCloseTo(1, within(1e-12));
    assertThat(Divergence.kld(test, test)).isZero();
    assertThat(Divergence.peakRatio(new double[] {1, 2, 9, 6, 3}, 2, 4)).isEqualTo(3);
  }

  @Test
  void theFourBinUpdateFollowsTheDirectSum() {
    SlidingStatistic direct = Metric.KLD.sliding(300, 100, BINNING);
    SlidingStatistic differential = new DifferentialKld(300, 100, BINNING);
    SplittableRandom random = new SplittableRandom(1);
    double worst = 0;
    for (int n = 0; n < 50_000; n++) {
      double power = Math.pow(10, -random.nextDouble(1 + n / 777 % 7));
      worst = Math.max(worst, Math.abs(direct.next(power) - differential.next(power)));
    }
    assertThat(worst).isLessThan(1e-10);
  }

  @Test
  void theEnergyRatioIsInDecibelsEitherWay() {
    SlidingStatistic ratio = Metric.ENERGY.sliding(50, 10, BINNING);
    double[] trace =
        IntStream.range(0, 300).mapToDouble(n -> ratio.next(n / 20 == 5 ? 1 : 0.01)).toArray();
    assertThat(trace[99]).isCloseTo(0, within(1e-9));
    assertThat(trace[115]).isCloseTo(20, within(1e-9));
    assertThat(trace[165]).isCloseTo(20, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"9600,1024,16", "777,37,5", "500,500,64", "4000,4096,32"})
  void bitTrueIsWithinOneTableStepOfFloatingPointOnTheSameBins(int period, int window, int bins) {
    int samples = 30_000;
    short[] iq = new TddScene(period, List.of()).next(samples);
    Binning binning = Binning.between(bins, -60, -10);
    KldSettings settings = new KldSettings(period, window, 1, binning, 1, 0.5);
    short[] binned = new short[samples];
    LevelMeter.bins(16, binning).measure(iq, 0, 1, samples, binned, 0);
    SlidingStatistic reference = Metric.KLD.sliding(period, window, binning);
    double[] expected = new double[samples];
    for (int n = 0; n < samples; n++) {
      double middle = (binning.edgeDb(binned[n]) + binning.edgeDb(binned[n] + 1)) / 2;
      expected[n] = reference.next(Math.pow(10, middle / 10));
    }

    List<Double> errors = new ArrayList<>();
    KldListener listener =
        new KldListener() {
          @Override
          public boolean wantsTrace() {
            return true;
          }

          @Override
          public void trace(long position, int[] sums, int from, int count) {
            for (int n = 0; n < count; n++) {
              errors.add(Math.abs(settings.bitsOf(sums[from + n]) - expected[(int) position + n]));
            }
          }

          @Override
          public void event(KldEvent event) {}
        };
    new FixedKld(16, settings, listener).accept(iq, 0, samples);

    assertThat(errors).hasSize(samples - (int) settings.firstIndex());
    assertThat(errors.stream().mapToDouble(error -> error).max().orElseThrow())
        .isPositive()
        .isLessThan(Math.scalb(1.0, -KldTables.FRACTION_BITS));
  }

  @Test
  void theRisingRuleKeepsARampAndDropsAJump() {
    double[] trace = new double[400];
    for (int n = 0; n < 64; n++) {
      trace[100 + n] = 3;
      trace[300 + n] = n / 32.0;
    }
    assertThat(excursions(trace, 0))
        .containsExactly(new Excursion(100, 164, 100, 3), new Excursion(333, 364, 363, 63 / 32.0));
    assertThat(excursions(trace, 3)).containsExactly(new Excursion(333, 364, 363, 63 / 32.0));
  }

  private static List<Excursion> excursions(double[] trace, int risingSteps) {
    List<Excursion> found = new ArrayList<>();
    Trigger trigger =
        new Trigger(new KldSettings(64, 64, 1, BINNING, 1, 0.5), risingSteps, found::add);
    trigger.trace(0, trace, trace.length);
    trigger.finish();
    return found;
  }
}
