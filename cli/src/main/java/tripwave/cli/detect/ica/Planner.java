package tripwave.cli.detect.ica;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.detect.Session;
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

/** Settles each setting: from its flag, or else the profile, or else training and the defaults. */
final class Planner {
  private static final int FEWEST_BINS = 4;
  private static final int MOST_SIGMAS = 1000;

  private final IcaMethod flags;
  private final Session session;
  private final IcaScanner.@Nullable Plan saved;
  private final EventKind kind;
  private final int bins;

  Planner(IcaMethod flags, Session session) {
    this.flags = flags;
    this.session = session;
    this.saved = session.profile().map(IcaProfile::read).orElse(null);
    this.kind = kind();
    this.bins =
        requireNonNullElse(
            session.tuning().bins(FEWEST_BINS, IcaSizes.LARGEST.maxBins()),
            saved == null ? Trainer.USUAL_BINS : saved.baseline().grid().bins());
    if (flags.sigmas != null && session.tuning().threshold() != null) {
      throw new IllegalArgumentException(
          "--sigmas and --threshold both set the threshold\nGive one of them.");
    }
    if (flags.sigmas != null && (flags.sigmas <= 0 || flags.sigmas > MOST_SIGMAS)) {
      throw new IllegalArgumentException(
          "--sigmas must be above 0 and at most "
              + MOST_SIGMAS
              + ", got "
              + Units.exact(flags.sigmas));
    }
    requireUpTo("--run-length", flags.runLength, IcaRule.MAX_RUN_LENGTH);
    requireUpTo("--min-frames", flags.minFrames, BoxRule.MAX_FRAMES);
    if (flags.train != null && session.opening().isGiven()) {
      throw new IllegalArgumentException(
          "--learn and --train both say what to train on\nGive one of them.");
    }
  }

  int binsToSimulate() {
    return bins;
  }

  Setup plan(IcaSizes sizes) {
    if (saved != null && flags.train == null && !session.opening().isGiven()) {
      if (!kind.equals(saved.baseline().kind())
          || bins != saved.baseline().grid().bins()
          || session.tuning().autoBins()) {
        throw new IllegalArgumentException(
            "the profile's counts were trained with another --event, --fft or --bins\n"
                + "Leave those out, or add --train to count afresh.");
      }
      return setup(overridden(saved), true, sizes, "the profile's counts");
    }
    TrainingData data = TrainingData.of(session, flags.train, kind);
    Trainer trainer = data.trainer();
    int chosen =
        session.tuning().autoBins()
            ? trainer.bestBins(Math.min(sizes.maxBins(), IcaSizes.DEFAULT.maxBins()))
            : bins;
    Baseline baseline =
        (session.engine().isFloat() ? trainer.baseline(chosen) : trainer.baseline(chosen, sizes))
            .louder(data.gainChangeDb());
    // Frames keep to multiples of their length, so that where training ends moves no box.
    int origin = data.opening() / kind.frame() * kind.frame();
    IcaScanner.Plan usual =
        saved != null && kind.equals(saved.baseline().kind())
            ? new IcaScanner.Plan(baseline, saved.rule(), saved.boxes(), origin)
            : IcaScanner.Plan.usual(baseline, origin);
    return setup(overridden(usual), false, sizes, data.source());
  }

  private static void requireUpTo(String flag, @Nullable Integer value, int most) {
    if (value != null && (value < 1 || value > most)) {
      throw new IllegalArgumentException(flag + " must be from 1 to " + most + ", got " + value);
    }
  }

  private EventKind kind() {
    EventKind usual = saved == null ? EventKind.of(Feature.SPECTRUM) : saved.baseline().kind();
    Feature feature = requireNonNullElse(flags.feature, usual.feature());
    if (feature != Feature.SPECTRUM) {
      if (flags.frame != null || flags.minFrames != null) {
        throw new IllegalArgumentException(
            "--fft and --min-frames are for --event spectrum\nLeave them out.");
      }
      return EventKind.of(feature);
    }
    int frame = (usual.isSpectral() ? usual : EventKind.of(feature)).frame();
    return new EventKind(
        feature, requireNonNullElse(flags.frame, frame), !session.capture().format().complex());
  }

  /** Applies every flag but those of the threshold. */
  private IcaScanner.Plan overridden(IcaScanner.Plan base) {
    IcaMemory memory =
        requireNonNullElse(
            flags.memory, flags.span == null ? base.rule().memory() : IcaMemory.FORGETTING);
    IcaRule rule =
        new IcaRule(
            base.rule().threshold(),
            requireNonNullElse(flags.runLength, base.rule().runLength()),
            memory,
            spanBits(base, memory));
    BoxRule boxes =
        new BoxRule(
            requireNonNullElse(flags.minFrames, base.boxes().minFrames()),
            flags.join == null
                ? base.boxes().join()
                : flags.join.count(session.rate(), "--join", 0, Integer.MAX_VALUE));
    return new IcaScanner.Plan(base.baseline(), rule, boxes, base.origin());
  }

  private int spanBits(IcaScanner.Plan base, IcaMemory memory) {
    int most = IcaSizes.LARGEST.maxSpanBits();
    if (flags.span != null) {
      if (memory != IcaMemory.FORGETTING) {
        throw new IllegalArgumentException("--span is for --memory forgetting\nLeave it out.");
      }
      int samplesEach = kind.frame() / kind.cells();
      int fewest = samplesEach << IcaRule.MIN_SPAN_BITS;
      return bitsToHold(
          flags.span.count(session.rate(), "--span", fewest, 1 << most) / samplesEach);
    }
    return base.rule().memory() == IcaMemory.FORGETTING
        ? base.rule().spanBits()
        : Math.max(IcaRule.MIN_SPAN_BITS, Math.min(most, bitsToHold(2 * base.baseline().total())));
  }

  private static int bitsToHold(long events) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, events - 1));
  }

  /** Sets the threshold, from the counts as the detector will hold them. */
  private Setup setup(IcaScanner.Plan plan, boolean keepThreshold, IcaSizes sizes, String source) {
    IcaRule rule = plan.rule();
    Baseline held = plan.baseline().halvedBelow(sizes.spanBits(rule));
    double usual = keepThreshold ? rule.threshold() : held.usualThreshold();
    double threshold =
        requireNonNullElse(
            session.tuning().threshold(),
            flags.sigmas == null ? usual : flags.sigmas * held.sigma());
    double most = Arrays.stream(Counts.information(held.counts())).max().orElseThrow();
    if (threshold >= most) {
      session
          .console()
          .warn(
              "no bin has more than "
                  + Units.number(most, 3)
                  + " bits, so none is above the threshold of "
                  + Units.number(threshold, 3));
    }
    IcaRule settled = new IcaRule(threshold, rule.runLength(), rule.memory(), rule.spanBits());
    return new Setup(
        new IcaScanner.Plan(plan.baseline(), settled, plan.boxes(), plan.origin()),
        held.sigma(),
        source);
  }
}
