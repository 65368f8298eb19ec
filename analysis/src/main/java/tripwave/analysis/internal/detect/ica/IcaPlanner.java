package tripwave.analysis.internal.detect.ica;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.ica.Baseline;
import tripwave.model.ica.BoxRule;
import tripwave.model.ica.Counts;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaScanner;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Trainer;

/**
 * Settles each setting: from the request, or else the profile, or else training and the defaults.
 */
final class IcaPlanner {
  private static final int FEWEST_BINS = 4;
  private static final int MOST_SIGMAS = 1000;

  private final DetectRequest asked;
  private final DetectRun run;
  private final IcaScanner.@Nullable Plan saved;
  private final EventKind kind;
  private final int bins;

  IcaPlanner(DetectRequest asked, DetectRun run) {
    this.asked = asked;
    this.run = run;
    this.saved = run.profile().map(IcaProfile::read).orElse(null);
    this.kind = kind();
    this.bins =
        requireNonNullElse(
            run.asked().bins(FEWEST_BINS, IcaSizes.LARGEST.maxBins()),
            saved == null ? Trainer.USUAL_BINS : saved.baseline().grid().bins());
    if (asked.sigmas != null && run.asked().threshold != null) {
      throw new SettingException(
          "`sigmas` and `threshold` both set the threshold\nGive one of them.");
    }
    if (asked.sigmas != null && (asked.sigmas <= 0 || asked.sigmas > MOST_SIGMAS)) {
      throw new SettingException(
          "`sigmas` must be above 0 and at most "
              + MOST_SIGMAS
              + ", got "
              + Units.exact(asked.sigmas));
    }
    Settings.requireWithin("runLength", asked.runLength, 1, IcaRule.MAX_RUN_LENGTH);
    Settings.requireWithin("minFrames", asked.minFrames, 1, BoxRule.MAX_FRAMES);
    if (isTrainingGiven() && run.isOpeningGiven()) {
      throw new SettingException(
          "`learn` and `train` both say what to train on\nGive one of them.");
    }
  }

  int binsToSimulate() {
    return bins;
  }

  IcaSetup plan(IcaSizes sizes) {
    if (saved != null && !isTrainingGiven() && !run.isOpeningGiven()) {
      if (!kind.equals(saved.baseline().kind())
          || bins != saved.baseline().grid().bins()
          || run.asked().autoBins) {
        throw new SettingException(
            "the profile's counts were trained with another `event`, `fft` or `bins`\n"
                + "Leave those out, or add `train` to count afresh.");
      }
      return setup(overridden(saved), true, sizes, "the profile's counts");
    }
    TrainingData data = TrainingData.of(run, kind);
    Trainer trainer = data.trainer();
    int chosen =
        run.asked().autoBins
            ? trainer.bestBins(Math.min(sizes.maxBins(), IcaSizes.DEFAULT.maxBins()))
            : bins;
    Baseline baseline =
        (run.connection().isFloat() ? trainer.baseline(chosen) : trainer.baseline(chosen, sizes))
            .louder(data.gainChangeDb());
    // Frames keep to multiples of their length, so that where training ends moves no box.
    int origin = data.opening() / kind.frame() * kind.frame();
    IcaScanner.Plan usual =
        saved != null && kind.equals(saved.baseline().kind())
            ? new IcaScanner.Plan(baseline, saved.rule(), saved.boxes(), origin)
            : IcaScanner.Plan.usual(baseline, origin);
    return setup(overridden(usual), false, sizes, data.source());
  }

  private boolean isTrainingGiven() {
    return asked.train != null || asked.trainFile != null;
  }

  private EventKind kind() {
    EventKind usual = saved == null ? EventKind.of(Feature.SPECTRUM) : saved.baseline().kind();
    Feature feature = requireNonNullElse(asked.feature, usual.feature());
    if (feature != Feature.SPECTRUM) {
      if (asked.frame != null || asked.minFrames != null) {
        throw new SettingException(
            "`fft` and `minFrames` are for `event` spectrum\nLeave them out.");
      }
      return EventKind.of(feature);
    }
    int frame = (usual.isSpectral() ? usual : EventKind.of(feature)).frame();
    return new EventKind(
        feature, requireNonNullElse(asked.frame, frame), !run.capture().format().complex());
  }

  /** Applies every setting but those of the threshold. */
  private IcaScanner.Plan overridden(IcaScanner.Plan base) {
    IcaMemory memory =
        requireNonNullElse(
            asked.memory, asked.span == null ? base.rule().memory() : IcaMemory.FORGETTING);
    IcaRule rule =
        new IcaRule(
            base.rule().threshold(),
            requireNonNullElse(asked.runLength, base.rule().runLength()),
            memory,
            spanBits(base, memory));
    BoxRule boxes =
        new BoxRule(
            requireNonNullElse(asked.minFrames, base.boxes().minFrames()),
            asked.join == null
                ? base.boxes().join()
                : Settings.count("join", asked.join, run.rate(), 0, Integer.MAX_VALUE));
    return new IcaScanner.Plan(base.baseline(), rule, boxes, base.origin());
  }

  private int spanBits(IcaScanner.Plan base, IcaMemory memory) {
    int most = IcaSizes.LARGEST.maxSpanBits();
    if (asked.span != null) {
      if (memory != IcaMemory.FORGETTING) {
        throw new SettingException("`span` is for `memory` forgetting\nLeave it out.");
      }
      int samplesEach = kind.frame() / kind.cells();
      int fewest = samplesEach << IcaRule.MIN_SPAN_BITS;
      return bitsToHold(
          Settings.count("span", asked.span, run.rate(), fewest, 1 << most) / samplesEach);
    }
    return base.rule().memory() == IcaMemory.FORGETTING
        ? base.rule().spanBits()
        : Math.max(IcaRule.MIN_SPAN_BITS, Math.min(most, bitsToHold(2 * base.baseline().total())));
  }

  private static int bitsToHold(long events) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, events - 1));
  }

  /** Sets the threshold, from the counts as the detector will hold them. */
  private IcaSetup setup(
      IcaScanner.Plan plan, boolean keepThreshold, IcaSizes sizes, String source) {
    IcaRule rule = plan.rule();
    Baseline held = plan.baseline().halvedBelow(sizes.spanBits(rule));
    double usual = keepThreshold ? rule.threshold() : held.usualThreshold();
    double threshold =
        requireNonNullElse(
            run.asked().threshold, asked.sigmas == null ? usual : asked.sigmas * held.sigma());
    double most = Arrays.stream(Counts.information(held.counts())).max().orElseThrow();
    if (threshold >= most) {
      run.session()
          .warn(
              "no bin has more than "
                  + Units.number(most, 3)
                  + " bits, so none is above the threshold of "
                  + Units.number(threshold, 3));
    }
    IcaRule settled = new IcaRule(threshold, rule.runLength(), rule.memory(), rule.spanBits());
    return new IcaSetup(
        new IcaScanner.Plan(plan.baseline(), settled, plan.boxes(), plan.origin()),
        held.sigma(),
        source);
  }
}
