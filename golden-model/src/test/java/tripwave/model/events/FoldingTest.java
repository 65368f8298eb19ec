package tripwave.model.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.scene.TddScene.FRAME;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.events.Disturbance.Kind;
import tripwave.model.kld.FloatTracer;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.Metric;
import tripwave.model.kld.Trigger;
import tripwave.model.level.Binning;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;

class FoldingTest {
  private static final int WINDOW = 512;
  private static final int SAMPLES = 30 * FRAME;
  private static final KldSettings SETTINGS =
      new KldSettings(FRAME, WINDOW, 1, Binning.between(16, -65, -10), 0.3, 0.15);

  private record Blip(long start, long end, double score) implements Occurrence {}

  private final List<Blip> singles = new ArrayList<>();
  private final List<Pattern<Blip>> patterns = new ArrayList<>();

  private static List<Disturbance> fold(int block, Fault... faults) {
    short[] iq = new TddScene(3, List.of(faults)).next(SAMPLES);
    List<Disturbance> found = new ArrayList<>();
    EchoFolder folder = new EchoFolder(SETTINGS, 16, block, found::add);
    Trigger trigger = new Trigger(SETTINGS, 0, folder);
    FloatTracer tracer = new FloatTracer(Metric.KLD, SETTINGS, trigger);
    for (int first = 0; first < SAMPLES; first += block) {
      folder.accept(iq, first, block);
      tracer.accept(iq, first, block);
      tracer.flush();
      folder.settle(first + block);
    }
    trigger.finish();
    folder.finish();
    return found;
  }

  @ParameterizedTest
  @CsvSource({"50000,1000", "50000,9600", "50000,40000", "2000,1500"})
  void aBurstOfAnyLengthIsOnePassingEvent(long start, long length) {
    List<Disturbance> found =
        fold(SAMPLES, new Fault(Fault.Kind.INTERFERING_BURST, start, start + length));
    assertThat(found).hasSize(1);
    assertThat(found.get(0).kind()).isEqualTo(Kind.PASSING);
    assertThat(found.get(0).start()).isCloseTo(start, within(2L * WINDOW));
    assertThat(found.get(0).end()).isCloseTo(start + length, within(3L * WINDOW));
    assertThat(found.get(0).evidence().disturbed().start())
        .isBetween(start - WINDOW, start + length);
  }

  @Test
  void aStepLastsAndABurstAtTheVeryEndIsUnknown() {
    Fault step = new Fault(Fault.Kind.POWER_STEP, 5L * FRAME, SAMPLES);
    Fault late = new Fault(Fault.Kind.INTERFERING_BURST, SAMPLES - 5000, SAMPLES - 4000);
    List<Disturbance> found = fold(SAMPLES, step, late);
    assertThat(found).extracting(Disturbance::kind).containsExactly(Kind.LASTING, Kind.UNKNOWN);
    assertThat(found.get(0).start()).isBetween(step.start(), step.start() + WINDOW);
    assertThat(fold(100, step, late)).usingRecursiveComparison().isEqualTo(found);
  }

  @Test
  void aStreamGetsItsEventBeforeTheEndAndNotBeforeThePlacePromised() {
    Fault burst = new Fault(Fault.Kind.INTERFERING_BURST, 20L * FRAME, 20L * FRAME + 2000);
    TddScene scene = new TddScene(3, List.of(burst));
    List<Disturbance> found = new ArrayList<>();
    EchoFolder folder = new EchoFolder(SETTINGS, 16, FRAME, found::add);
    FloatTracer tracer = new FloatTracer(Metric.KLD, SETTINGS, new Trigger(SETTINGS, 0, folder));
    long promised = 0;
    for (long frame = 1; frame <= 45; frame++) {
      short[] iq = scene.next(FRAME);
      folder.accept(iq, 0, FRAME);
      tracer.accept(iq, 0, FRAME);
      tracer.flush();
      long next = folder.settle(frame * FRAME);
      promised = found.isEmpty() ? Math.max(promised, next) : promised;
    }
    assertThat(found).hasSize(1);
    assertThat(promised).isBetween(1L, found.get(0).start());
  }

  @Test
  void aLoneEventIsHeldOnlySoLongAndAPatternEndsAfterThreeMisses() {
    PatternFolder<Blip> folder = new PatternFolder<>(10, 50_000, singles::add, patterns::add);
    Blip lone = new Blip(100, 150, 30);
    List<Blip> habit = new ArrayList<>();
    for (int k = 1; k <= 8; k++) {
      habit.add(new Blip(6000L * k, 6000L * k + 50, k == 3 ? 1.5 : 1));
    }
    folder.add(lone);
    habit.forEach(folder::add);

    folder.advanceTo(50_100);
    assertThat(singles).isEmpty();
    folder.advanceTo(50_101);
    assertThat(singles).containsExactly(lone);
    folder.advanceTo(72_010);
    assertThat(patterns).isEmpty();
    folder.advanceTo(72_011);
    assertThat(patterns).containsExactly(new Pattern<>(6000, 48_050, 6000, 8, habit.get(2), habit));
  }

  @Test
  void aSteadyHabitWithGapsIsOnePatternAndAStrongEventOnItsGridIsNot() {
    PatternFolder<Blip> folder = new PatternFolder<>(100, 100_000, singles::add, patterns::add);
    Blip strong = new Blip(700_000, 700_200, 9);
    for (int k = 0; k < 2000; k++) {
      if (k == 100) {
        folder.add(strong);
      } else if (k % 9 != 5) {
        folder.add(new Blip(7000L * k + k % 3 * 20L, 7000L * k + 200, 1));
      }
    }
    folder.finish();
    assertThat(singles).containsExactly(strong);
    assertThat(patterns).hasSize(1);
    assertThat(patterns.get(0).spacing()).isCloseTo(7000, within(0.1));
    assertThat(patterns.get(0).count()).isEqualTo(2000 - 222 - 1);
    assertThat(patterns.get(0).members()).hasSize(Pattern.MOST_MEMBERS);
  }

  @Test
  void randomEventsStaySingleAndInOrder() {
    PatternFolder<Blip> folder =
        new PatternFolder<>(1000, Long.MAX_VALUE, singles::add, patterns::add);
    SplittableRandom random = new SplittableRandom(5);
    List<Blip> all = new ArrayList<>();
    for (long at = 0; all.size() < 1500; at += 3000 + (long) (20_000 * random.nextExponential())) {
      all.add(new Blip(at, at + 1000, 1));
    }
    all.forEach(folder::add);
    assertThat(singles).as("released before the end, so memory is bounded").hasSizeGreaterThan(900);
    folder.finish();
    assertThat(singles).isEqualTo(all);
  }
}
