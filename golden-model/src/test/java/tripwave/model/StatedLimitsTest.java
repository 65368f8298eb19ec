package tripwave.model;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;
import tripwave.model.evidence.Frame;
import tripwave.model.fusion.Change;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.Direction;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;
import tripwave.model.ica.BoxRule;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.Grid;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.learn.Period;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;
import tripwave.model.level.Log2Table;
import tripwave.model.occupancy.Band;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.predict.Environment;
import tripwave.model.predict.PredictSettings;

/** Each parameter takes both ends of its range, and refuses the next value out by name. */
class StatedLimitsTest {
  private static final double TINY = Double.MIN_VALUE;
  private static final double HUGE = Double.MAX_VALUE;
  private static final double UNDER_ONE = Math.nextDown(1.0);
  private static final Binning BINS = new Binning(16, 0, 64);
  private static final IcaRule RULE = IcaRule.frozen(1, 1);

  record Range(String name, double least, double most, DoubleConsumer use, List<Double> outside) {
    @Override
    public String toString() {
      return name + " from " + least + " to " + most;
    }
  }

  @ParameterizedTest
  @MethodSource({"divergence", "information", "changepoints", "fusion", "occupancy"})
  void theEndsAreTakenAndTheNextValuesRefused(Range range) {
    assertThatCode(() -> range.use().accept(range.least())).doesNotThrowAnyException();
    assertThatCode(() -> range.use().accept(range.most())).doesNotThrowAnyException();
    for (double value : range.outside()) {
      assertThatIllegalArgumentException()
          .as("%s", value)
          .isThrownBy(() -> range.use().accept(value))
          .withMessageContaining(range.name());
    }
  }

  static List<Range> divergence() {
    return List.of(
        whole("bins", 2, 1024, n -> new Binning(n, 0, 1)),
        whole("bin offset", 0, 2047, n -> new Binning(2, n, 1)),
        whole("bin scale", 1, 4095, n -> new Binning(2, 0, n)),
        whole("sample bits", 8, 16, LevelMeter::levels),
        whole("mantissa bits", 1, 16, n -> new Log2Table(n, 20)),
        whole("fraction bits", 6, 24, n -> new Log2Table(6, n)),
        whole("sample bits", 8, 16, n -> new KldSizes(n, 4, 2, 2)),
        whole("bins", 4, 64, n -> new KldSizes(8, n, 2, 2)),
        whole("window", 2, 16_384, n -> new KldSizes(8, 4, n, 2)),
        whole("period", 2, 1 << 24, n -> new KldSizes(8, 4, 2, n)),
        whole("period", 1, 1 << 24, n -> new KldSettings(n, 1, 1, BINS, 1, 0)),
        whole("window", 1, 16_384, n -> new KldSettings(1, n, 1, BINS, 1, 0)),
        whole("decimation", 1, 65_535, n -> new KldSettings(1, 1, n, BINS, 1, 0)),
        whole("bins", 2, 64, n -> new KldSettings(1, 1, 1, new Binning(n, 0, 1), 1, 0)),
        real("release", 0, 3, x -> new KldSettings(1, 1, 1, BINS, 3, x)),
        real("fundamental", TINY, HUGE, x -> new Period(x, 1)),
        whole("multiple", 1, Integer.MAX_VALUE, n -> new Period(1, n)));
  }

  static List<Range> information() {
    IcaSizes core = new IcaSizes(8, 16, 10);
    return List.of(
        whole("sample bits", 8, 16, n -> new IcaSizes(n, 8, 8)),
        whole("bins", 8, 1024, n -> new IcaSizes(8, n, 8)),
        whole("count bits", 8, 30, n -> new IcaSizes(8, 8, n)),
        real("threshold", 0, HUGE, x -> IcaRule.frozen(x, 1)),
        whole("run length", 1, 256, n -> IcaRule.frozen(1, n)),
        whole("span bits", 6, 29, StatedLimitsTest::forgetting),
        whole("training", 0, Integer.MAX_VALUE, n -> ica(2, n, RULE)),
        whole("bins", 2, 16, n -> core.requireRoomFor(ica(n, 0, RULE))),
        whole("training", 0, 511, n -> core.requireRoomFor(ica(2, n, RULE))),
        whole("span", 6, 9, n -> core.requireRoomFor(ica(2, 0, forgetting(n)))),
        whole("bins", 2, 1024, n -> new Grid(n, 0, 1)),
        real("range", Math.nextUp(5.0), HUGE, x -> new Grid(2, 5, x)),
        whole("frames", 1, 65_536, n -> new BoxRule(n, 0)),
        whole("gap", 0, Integer.MAX_VALUE, n -> new BoxRule(1, n)),
        whole("transform size", 4, 12, n -> new EventKind(Feature.SPECTRUM, 1 << n, false)));
  }

  static List<Range> changepoints() {
    Predictive student = new Predictive.Student(1);
    Hazard learned = new Hazard.Learned();
    return List.of(
        whole("cap", 16, 256, n -> new BocdSizes(n, 1, 8, false)),
        whole("models", 1, 128, n -> new BocdSizes(16, n, 8, false)),
        whole("data bits", 8, 16, n -> new BocdSizes(16, 1, n, false)),
        real("hazard", 1e-9, 0.5, x -> new BocdSettings(x, 1, 1, false)),
        real("hazard", 1e-9, 0.5, Hazard.Constant::new),
        real("sensitivity", 1e-4, 1e4, x -> new BocdSettings(0.1, x, 1, false)),
        real("noise floor", 1.0 / 12, 0x1p32 / 12, x -> new BocdSettings(0.1, 1, x, false)),
        whole("noise floor", 1, 65_535, StatedLimitsTest::fitFloorInEightBits),
        real("sensitivity", 1e-4, 1e4, x -> new FloatSettings(student, learned, x, 3)),
        whole("cap", 3, 65_536, n -> new FloatSettings(student, learned, 1, n)),
        real("pruning", 0, 1e-6, x -> new FloatSettings(student, learned, 1, 3, x)),
        real("noise floor", TINY, HUGE, Predictive.Student::new),
        real("noise floor", TINY, HUGE, Predictive.Gaussian::new),
        real("mu", -HUGE, HUGE, x -> new Predictive.Textbook(x, 1, 1, 1)),
        real("kappa", TINY, HUGE, x -> new Predictive.Textbook(0, x, 1, 1)),
        real("alpha", TINY, HUGE, x -> new Predictive.Textbook(0, 1, x, 1)),
        real("beta", TINY, HUGE, x -> new Predictive.Textbook(0, 1, 1, x)),
        whole("latency", 1, 1000, n -> new PredictSettings(n, 0.5, 2, 0)),
        whole("evaluation", 2, 1_000_000, n -> new PredictSettings(1, 0.5, n, 0)),
        whole("unscored", 0, Integer.MAX_VALUE, n -> new PredictSettings(1, 0.5, 2, n)),
        whole("pairs", 1, 10_000_000, n -> new Environment(n, 1, 0)),
        real("spread", 0, 1000, x -> new Environment(1, x, 0)),
        real("shift chance", 0, 1, x -> new Environment(1, 1, x)));
  }

  static List<Range> fusion() {
    FusionSettings usual = FusionSettings.DEFAULT;
    return List.of(
        whole("window", 2, 10_000, n -> new FusionSettings(usual.method(), usual.change(), n, 0)),
        real("PIC", 0, UNDER_ONE, x -> new FusionSettings(usual.method(), usual.change(), 2, x)),
        real("shift", 0, 1e6, x -> new Change(x, 2, Direction.UP, false)),
        real("shift", 0.01, 1e6, x -> new Change(x, 1, Direction.UP, false)),
        real("spread", 1e-3, 1e3, x -> new Change(1, x, Direction.UP, false)),
        real("false alarms", 0.001, 10_000, x -> new Sensitivity(x, 0, null, null)),
        real("quorum", 0, UNDER_ONE, x -> new Sensitivity(1, x, null, null)),
        real("mean", -HUGE, HUGE, x -> new Normal.Given(x, 1)),
        real("deviation", TINY, HUGE, x -> new Normal.Given(0, x)),
        whole("training", 10, Integer.MAX_VALUE, n -> new Normal.Learned(n, true, 0)),
        whole("relearning", 0, Integer.MAX_VALUE, n -> new Normal.Learned(10, true, n)),
        whole("sensors", 1, 100_000, n -> fuse(n, 2, 10)),
        whole("window", 2, 2500, n -> fuse(1000, n, 10)),
        whole("training", 10, 20_000, n -> fuse(1000, 2, n)),
        real("offset", -HUGE, HUGE, x -> new Decision(x, 1, 0, 1, 1, true)),
        whole(
            "hypotheses",
            2,
            64,
            n -> new Frame(IntStream.range(0, n).mapToObj(Integer::toString).toList())));
  }

  static List<Range> occupancy() {
    return List.of(
        whole("AR order", 0, 12, n -> new ArmaOrder(n, 0)),
        whole("MA order", 0, 12, n -> new ArmaOrder(0, n)),
        real("width", Math.nextUp(5.0), HUGE, x -> new Band(5, x)),
        real("critical value", TINY, HUGE, x -> outliers(x, 0)),
        real("resolution", 0, HUGE, x -> outliers(3, x)));
  }

  private static Range whole(String name, int least, int most, IntConsumer use) {
    List<Double> outside =
        most == Integer.MAX_VALUE ? List.of(least - 1.0) : List.of(least - 1.0, most + 1.0);
    return new Range(name, least, most, x -> use.accept((int) x), outside);
  }

  private static Range real(String name, double least, double most, DoubleConsumer use) {
    List<Double> outside = List.of(Math.nextDown(least), Math.nextUp(most), Double.NaN);
    return new Range(name, least, most, use, outside);
  }

  private static IcaRule forgetting(int spanBits) {
    return new IcaRule(1, 1, IcaMemory.FORGETTING, spanBits);
  }

  private static IcaSettings ica(int bins, int training, IcaRule rule) {
    return new IcaSettings(IcaSettings.Source.WORDS, new Binning(bins, 0, 1), training, rule);
  }

  private static void fitFloorInEightBits(int twelfths) {
    BocdSettings settings = new BocdSettings(0.1, 1, twelfths / 12.0, false);
    new BocdSizes(16, 1, 8, false).requireRoomFor(settings);
  }

  private static FusionDetector fuse(int sensors, int window, int training) {
    return new FusionDetector(
        sensors,
        new FusionSettings(Method.DEMPSTER, Change.DEFAULT, window, 0),
        new Normal.Learned(training, true, 0),
        Sensitivity.PAPER,
        event -> {});
  }

  private static OutlierSettings outliers(double criticalValue, double resolution) {
    return new OutlierSettings(
        Optional.empty(), OptionalDouble.of(criticalValue), false, resolution);
  }
}
