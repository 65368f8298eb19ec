package tripwave.model.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.level.Binning;

/** The floating-point detector against hand calculations, and the bit-true one against it. */
class DetectorTest {
  private static final Grid FOUR = new Grid(4, 0, 4);

  private final List<String> runs = new ArrayList<>();

  @Test
  void informationAndSigmaAreThePapers() {
    // With their halves the bins hold 1/2, 1/2, 7/2 and 7/2 of 8.
    long[] counts = {0, 0, 3, 3};
    double common = Math.log(16.0 / 7) / Math.log(2);
    assertThat(Counts.information(counts))
        .containsExactly(new double[] {4, 4, common, common}, within(1e-12));
    assertThat(Counts.sigma(counts)).isCloseTo((4 - common) / 2, within(1e-12));

    FloatIca endless = detector(counts, new IcaRule(9, 1, IcaMemory.ENDLESS, 6));
    assertThat(endless.accept(-100)).isCloseTo(Math.log(9 / 1.5) / Math.log(2), within(1e-12));
    assertThat(endless.accept(0.9)).isCloseTo(2, within(1e-12));
  }

  @Test
  void aRunNeedsItsLengthWithinOneFrame() {
    FloatIca detector = detector(new long[] {100, 100, 3, 0}, IcaRule.frozen(3, 3));
    for (double[] frame : new double[][] {{3, 3, 0, 2, 3, 2, 2, 0, 3, 3}, {3, 0, 2, 2, 2}}) {
      for (double event : frame) {
        detector.accept(event);
      }
      detector.endFrame();
    }
    assertThat(runs).containsExactly("3..7 8.7", "12..15 5.9");
  }

  @Test
  void alarmsAndRunsFollowTheTraceOfTheEventsThatCauseThem() {
    Transcript heard = new Transcript();
    Binning four = new Binning(4, 0, 2048);
    IcaSettings settings = new IcaSettings(IcaSettings.Source.WORDS, four, 0, IcaRule.frozen(3, 2));
    FixedIca fixed = new FixedIca(IcaSizes.LARGEST, settings, heard);
    fixed.load(new long[] {100, 100, 3, 0});
    short[] words = {0, 6, 0, 4, 6, 0, 0, 6, 6, 6, 6, 6, 6, 6};

    fixed.accept(words, 0, 9, true);
    fixed.accept(words, 9, 1, false);
    fixed.accept(words, 10, 0, true);
    fixed.accept(words, 10, 4, false);
    fixed.finish();

    assertThat(String.join(", ", heard.lines))
        .isEqualTo(
            "trace 0..5, alarm 3, trace 5..6, run 3..5, trace 6..9, alarm 7, run 7..9,"
                + " trace 9..10, trace 10..11, alarm 9, trace 11..14, run 9..14");
    assertThat(fixed.counts()).containsExactly(100, 100, 3, 0);
  }

  @Test
  void aRecurringInterfererFadesUnlessFrozenAndReturnsOnceForgotten() {
    for (IcaMemory memory : IcaMemory.values()) {
      FloatIca detector = detector(new long[] {200, 0, 0, 0}, new IcaRule(7, 1, memory, 8));
      assertThat(detector.accept(3)).isGreaterThan(7);
      assertThat(lastOf(detector, 3, 200) > 7).isEqualTo(memory == IcaMemory.FROZEN);
      lastOf(detector, 0, 2000);
      assertThat(detector.accept(3) > 6).isEqualTo(memory != IcaMemory.ENDLESS);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "FROZEN,32,20",
    "ENDLESS,2,0",
    "ENDLESS,1000,4",
    "ENDLESS,64,22",
    "FORGETTING,7,0",
    "FORGETTING,64,12"
  })
  void fixedPointIsWithinAFiftiethOfABit(IcaMemory memory, int bins, int loadedBits) {
    SplittableRandom random = new SplittableRandom(bins);
    long[] counts = random.longs(bins, 0, 1L << loadedBits).map(n -> n >> (n % 20)).toArray();
    IcaRule rule = new IcaRule(5, 2, memory, 10);
    short[] words = new short[50_000];
    for (int n = 0; n < words.length; n++) {
      words[n] = (short) (2 * (int) (bins * Math.pow(random.nextDouble(), 6)));
    }
    FloatIca reference = new FloatIca(new Grid(bins, 0, 2 * bins), counts, rule, (a, b, c) -> {});
    List<Double> errors = new ArrayList<>();
    IcaListener comparing =
        new IcaListener() {
          @Override
          public boolean wantsTrace() {
            return true;
          }

          @Override
          public void trace(long position, int[] information, int from, int count) {
            for (int n = 0; n < count; n++) {
              double exact = reference.accept(words[(int) position + n]);
              errors.add(Math.abs(Information.bitsOf(information[from + n]) - exact));
            }
          }

          @Override
          public void run(long start, long end, int peak) {}
        };
    IcaSettings settings =
        new IcaSettings(IcaSettings.Source.WORDS, new Binning(bins, 0, 2048), 0, rule);
    FixedIca fixed = new FixedIca(IcaSizes.LARGEST, settings, comparing);
    fixed.load(counts);
    fixed.accept(words, 0, words.length, false);
    assertThat(errors).hasSize(words.length).allMatch(error -> error < 0.016);
  }

  @Test
  void theUsualThresholdIsTwoSigmaUnlessThatFlagsCleanEvents() {
    Baseline roomy = baseline(9000, 9000, 9000, 0);
    assertThat(roomy.sigma()).isEqualTo(Counts.sigma(roomy.counts()));
    assertThat(roomy.usualThreshold()).isEqualTo(2 * roomy.sigma());

    Baseline even = baseline(40, 30, 20, 10);
    double rarest = Counts.information(10, 100, 4);
    assertThat(even.shareAbove(2)).isEqualTo(0.3);
    assertThat(even.shareAbove(rarest)).isZero();
    assertThat(even.usualThreshold()).isCloseTo(rarest + 0.05, within(1e-12));
    assertThat(even.halvedBelow(6).counts()).containsExactly(20, 15, 10, 5);
  }

  @Test
  void twentyDecibelsLouderIsTenTimesTheAmplitude() {
    Baseline quiet =
        new Baseline(
            EventKind.of(Feature.AMPLITUDE), new Grid(2, 2, 3), new double[1], new long[2]);
    assertThat(quiet.louder(20).grid()).isEqualTo(new Grid(2, 20, 30));
  }

  @Test
  void cellsRunFromTheLowestFrequencyOrFromTheCentreIfOneSided() {
    EventKind both = new EventKind(Feature.SPECTRUM, 16, false);
    EventKind upper = new EventKind(Feature.SPECTRUM, 16, true);
    assertThat(both.frequencyOf(2)).isEqualTo(-0.375);
    assertThat(upper.frequencyOf(2)).isEqualTo(0.125);
    assertThat(upper.cells()).isEqualTo(8);
  }

  @Test
  void qualityCountsAnomaliesFoundAndBoxesThatMatchNothing() {
    List<Box> truth = List.of(box(0, 10, 5), box(20, 30, 5), box(40, 50, 5), box(60, 70, 5));
    Quality quality =
        Quality.of(truth, List.of(box(0, 2, 5), box(5, 7, 5), box(20, 30, 6), box(45, 65, 5)));
    assertThat(quality).isEqualTo(new Quality(3, 1, 1));
    assertThat(quality.plus(quality)).isEqualTo(new Quality(6, 2, 2));
    assertThat(box(0, 10, 5).overlaps(box(10, 20, 5))).isFalse();
    assertThat(box(10, 20, 5).overlaps(box(0, 10, 5))).isFalse();
    assertThat(quality.truePositiveRate()).isEqualTo(0.75);
    assertThat(quality.plus(new Quality(0, 0, 2)).falseDiscoveryRate()).isEqualTo(0.5);
  }

  private static Baseline baseline(long... counts) {
    return new Baseline(EventKind.of(Feature.POWER), FOUR, new double[1], counts);
  }

  private static Box box(long start, long end, int cell) {
    return new Box(start, end, cell, cell + 1, 0, 0);
  }

  private static double lastOf(FloatIca detector, double event, int times) {
    double information = 0;
    for (int n = 0; n < times; n++) {
      information = detector.accept(event);
    }
    return information;
  }

  private FloatIca detector(long[] counts, IcaRule rule) {
    return new FloatIca(
        FOUR,
        counts,
        rule,
        (start, end, peak) -> runs.add(start + ".." + end + " " + Math.rint(10 * peak) / 10));
  }

  private static final class Transcript implements IcaListener {
    final List<String> lines = new ArrayList<>();

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] information, int from, int count) {
      lines.add("trace " + position + ".." + (position + count));
    }

    @Override
    public void alarm(long start) {
      lines.add("alarm " + start);
    }

    @Override
    public void run(long start, long end, int peak) {
      lines.add("run " + start + ".." + end);
    }
  }
}
