package tripwave.model.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.FloatSettings;

class SenseAndPredictTest {
  private static final SenseAndPredict.Observer UNSEEN = (step, busy, sent) -> {};

  @ParameterizedTest
  @CsvSource({"30,20,1", "30,20,5", "3,3,5", "2,5,17"})
  void aStrictRhythmIsPredictedWithoutErrorEvenPastSeveralFlips(int idle, int busy, int latency) {
    PredictSettings settings = new PredictSettings(latency, 0.5, 500, 1000);
    SenseAndPredict run = run(1, settings, 5000, t -> t % (idle + busy) < idle ? 0 : 1, UNSEEN);

    assertThat(run.score(Method.EMPIRICAL)).isEqualTo(new Score(4000, 0, 0));
    assertThat(run.score(Method.LOGNORMAL)).isEqualTo(new Score(4000, 0, 0));
    assertThat(run.score(Method.NO_FLIP).error(0.5)).isPositive();
  }

  @Test
  void scoresCountEveryStepOfEverySubBand() {
    PredictSettings settings = new PredictSettings(5, 0.9, 500, 0);
    SenseAndPredict run = run(3, settings, 5005, t -> (t % 50 < 30 ? 0 : 1) | 0b100, UNSEEN);

    assertThat(run.score(Method.NO_FLIP)).isEqualTo(new Score(15_000, 500, 500));
    assertThat(new Score(100, 10, 20).error(0.9)).isCloseTo(0.11, within(1e-12));
    assertThat(run.bands()).map(SubBand::flips).containsExactly(200L, 0L, 0L);
    assertThat(run.bands().get(2).occupancy()).isEqualTo(1);
    assertThat(run.bands().get(0).intervals(true).mean()).isEqualTo(20);
    // The original sends nothing in its first evaluation interval, and is right ever after.
    assertThat(run.bands().get(1).score(Method.ORIGINAL).missed()).isEqualTo(499);
    assertThat(run.bands().get(0).score(Method.ORIGINAL)).isEqualTo(new Score(5000, 0, 299));
  }

  @Test
  void anIntervalThatOutlivesItsModelIsTakenToGoOn() {
    PredictSettings settings = new PredictSettings(2, 0.5, 100, 1100);
    SenseAndPredict run = run(1, settings, 80_000, t -> t < 1000 ? t / 10 % 2 : 0, UNSEEN);

    assertThat(run.score(Method.EMPIRICAL).missed()).isZero();
    assertThat(run.score(Method.LOGNORMAL).missed()).isZero();
  }

  @Test
  void theObserverSeesEachSubBandOnItsOwnBit() {
    List<Long> seen = new ArrayList<>();
    IntToLongFunction words = t -> 0b100 | t / 10 % 2;
    SenseAndPredict.Observer observer =
        (t, busy, sent) -> {
          assertThat(busy).isEqualTo(words.applyAsLong((int) t));
          if (t >= 500) {
            assertThat(sent[Method.EMPIRICAL.index()]).isEqualTo(0b111 & ~busy);
            assertThat(sent[Method.NO_FLIP.index()])
                .isEqualTo(0b111 & ~words.applyAsLong((int) t - 3));
          }
          seen.add(t);
        };
    run(3, new PredictSettings(3, 0.5, 100, 0), 9000, t -> 0b1000 | words.applyAsLong(t), observer);

    assertThat(seen).hasSize(9000).startsWith(0L).endsWith(8999L);
  }

  @Test
  void noDecisionSeesTheFuture() {
    long[] words = intervals(1, 3000);
    assertThat(decisions(t -> t < 2000 ? words[t] : 1 - words[t]).subList(0, 2005))
        .isEqualTo(decisions(t -> words[t]).subList(0, 2005));
  }

  @Test
  void weighingCollisionsMoreTradesThemForMisses() {
    long[] words = intervals(2, 30_000);
    SenseAndPredict bold =
        run(1, new PredictSettings(5, 0.1, 900, 0), 30_000, t -> words[t], UNSEEN);
    SenseAndPredict shy =
        run(1, new PredictSettings(5, 0.9, 900, 0), 30_000, t -> words[t], UNSEEN);

    for (Method method : List.of(Method.ORIGINAL, Method.LOGNORMAL, Method.EMPIRICAL)) {
      assertThat(shy.score(method).collisions()).isLessThan(bold.score(method).collisions());
      assertThat(shy.score(method).missed()).isGreaterThan(bold.score(method).missed());
    }
  }

  @Test
  void lognormalHasTheGivenMomentsAndTheLibrarysTail() {
    Lognormal fit = Lognormal.of(40, 90);
    LogNormalDistribution exact = new LogNormalDistribution(fit.mu(), fit.sigma());

    assertThat(exact.getNumericalMean()).isCloseTo(40, within(1e-9));
    assertThat(exact.getNumericalVariance()).isCloseTo(90, within(1e-9));
    for (int steps = 0; steps < 300; steps++) {
      assertThat(fit.survival(steps))
          .isCloseTo(1 - exact.cumulativeProbability(steps + 0.5), within(1e-5));
    }
  }

  @Test
  void flipChanceIsTheConditionalFailureProbability() {
    Lifetime lengths = new Empirical(new int[] {10, 12, 12, 20}, 4);
    Renewal renewal = new Renewal(lengths, lengths, 2);

    assertThat(renewal.availability(true, 8)).isZero();
    assertThat(renewal.availability(true, 9)).isEqualTo(0.25);
    assertThat(renewal.availability(true, 11)).isCloseTo(2 / 3.0, within(1e-12));
    assertThat(renewal.availability(false, 20)).isZero();
  }

  private static long[] intervals(long seed, int steps) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] words = new long[steps];
    int left = 0;
    for (int t = 1; t < steps; t++) {
      words[t] = left == 0 ? 1 - words[t - 1] : words[t - 1];
      left = left == 0 ? random.nextInt(25, 35) : left - 1;
    }
    return words;
  }

  private static List<List<Long>> decisions(IntToLongFunction words) {
    List<List<Long>> decisions = new ArrayList<>();
    PredictSettings settings = new PredictSettings(5, 0.5, 400, 0);
    run(1, settings, 3000, words, (t, busy, s) -> decisions.add(List.of(s[0], s[1], s[2], s[3])));
    return decisions;
  }

  private static SenseAndPredict run(
      int bands,
      PredictSettings settings,
      int steps,
      IntToLongFunction words,
      SenseAndPredict.Observer observer) {
    BocdSettings models = new BocdSettings(0.03, 1, BocdSettings.ROUNDING_NOISE, true);
    IntervalTracker tracker = IntervalTracker.floating(bands, FloatSettings.of(models, 64));
    SenseAndPredict run = new SenseAndPredict(bands, 64, settings, tracker, observer);
    for (int t = 0; t < steps; t++) {
      run.accept(words.applyAsLong(t));
    }
    run.flush();
    return run;
  }
}
