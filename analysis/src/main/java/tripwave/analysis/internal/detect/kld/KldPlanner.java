package tripwave.analysis.internal.detect.kld;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.model.SettingException;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.learn.KldLearner;
import tripwave.model.learn.Period;
import tripwave.model.learn.PeriodFinder;
import tripwave.model.level.Binning;

/**
 * Settles each setting: from the request, or else the profile, or else the opening of the input.
 */
final class KldPlanner {
  /** The longest period in decimated samples on any engine, which keeps the host's memory small. */
  static final int MOST_DELAY = 1 << 21;

  private static final String SAVED = "from the profile";
  private static final String LEARNED = "learned";
  private static final int SECOND_LOOK = 8;
  private static final int LIVE_PERIODS = 8;
  private static final int LIVE_SAMPLES = 1 << 17;
  private static final int FEWEST_PERIODS = 3;

  /** A learned threshold is rounded, so that its printed figure is the same threshold. */
  private static final MathContext THRESHOLD_DIGITS = new MathContext(3);

  private final DetectRun run;
  private final SampleOpening opening;
  private final KldRequest asked;
  private final @Nullable KldPlan saved;
  private final KldSizes sizes;
  private final double linkRate;
  private final boolean patient;
  private final Map<String, String> origins = new HashMap<>();
  private long learnFrom;
  private @Nullable KldLearner learner;

  /** The engine holds what {@code sizes} allow, and takes {@code linkRate} samples a second. */
  KldPlanner(DetectRun run, KldRequest asked, KldSizes sizes, double linkRate, boolean patient) {
    this.patient = patient;
    this.linkRate = linkRate;
    this.run = run;
    this.opening = run.opening();
    this.asked = asked;
    this.saved = asked.saved();
    this.sizes = sizes;
    this.learnFrom = run.openingLength();
  }

  /** An event ends when the score has fallen to half the threshold. */
  static KldSettings settings(
      int period, int window, int decimation, Binning binning, double threshold) {
    return new KldSettings(period, window, decimation, binning, threshold, threshold / 2);
  }

  static InputException tooShort(DetectRun run, long samples, long needed) {
    return new InputException(
        run.capture().name(),
        "too short: it has "
            + Units.count(samples, "sample")
            + ", and one comparison takes "
            + Units.count(needed, "sample"),
        "Give a longer capture, or a shorter `period` or `window`.");
  }

  static String tooSlow(double linkRate, double rate) {
    return "the link carries "
        + Units.prefixed(linkRate, 3, "S/s")
        + " and the input has "
        + Units.rate(rate);
  }

  KldPlan plan() {
    long period = period();
    long wantedWindow = asked.window() != null ? asked.window() : savedWindow(period);
    int decimation = keepingPace(decimation(period, wantedWindow));
    if (asked.window() == null && saved != null && saved.settings().decimation() != decimation) {
      wantedWindow = 0;
    }
    int spacing = kept(period, decimation);
    int window = wantedWindow > 0 ? kept(wantedWindow, decimation) : window(period, decimation);
    if (period == KldRequest.ADJACENT) {
      spacing = window;
    }
    requireLength((spacing + window - 1L) * decimation + 1);
    Binning binning = binning(window, decimation);
    double threshold = threshold(spacing, window, decimation, binning);
    KldSettings settings = settings(spacing, window, decimation, binning, threshold);
    return new KldPlan(
        settings, period != KldRequest.ADJACENT, asked.metric(), asked.rising(), origins);
  }

  private long period() {
    Long known = asked.period();
    if (known == null && saved != null) {
      origins.put("period", SAVED);
      known = saved.period();
    }
    if (known == null) {
      return learnPeriod();
    }
    if (!run.isOpeningGiven() && run.capture().isLive()) {
      learnFrom = Math.min(learnFrom, Math.max(LIVE_SAMPLES, LIVE_PERIODS * known));
    }
    if (!run.isOpeningGiven()) {
      learnFrom = Math.max(learnFrom, FEWEST_PERIODS * known);
    }
    return known;
  }

  private long learnPeriod() {
    int looked = take(learnFrom);
    Optional<Period> found = PeriodFinder.find(opening.iq(), looked);
    if (found.isEmpty()
        && patient
        && !opening.isAll()
        && !run.isOpeningGiven()
        && !run.capture().isLive()) {
      // A file can be read ahead at no cost in waiting, for a period too long for the first look.
      looked = take(SECOND_LOOK * learnFrom);
      found = PeriodFinder.find(opening.iq(), looked);
      learnFrom = found.isPresent() ? looked : learnFrom;
    }
    if (found.isEmpty()) {
      origins.put("period", "no period was found in " + Units.count(looked, "sample"));
      return KldRequest.ADJACENT;
    }
    Period period = found.get();
    String parts = " as " + period.multiple() + " x " + Units.number(period.fundamental(), 6);
    origins.put("period", LEARNED + (period.multiple() > 1 ? parts : ""));
    return Math.round(period.samples());
  }

  /** Returns 0 unless the profile has a window for this period. */
  private long savedWindow(long period) {
    if (saved == null || (saved.periodic() && period < saved.window() && period > 0)) {
      return 0;
    }
    origins.put("window", SAVED);
    return saved.window();
  }

  private int decimation(long period, long window) {
    int mostPeriod = Math.min(MOST_DELAY, sizes.maxPeriod());
    int mostWindow = period > 0 ? sizes.maxWindow() : Math.min(sizes.maxWindow(), mostPeriod);
    long forPeriod = (period + mostPeriod - 1) / mostPeriod;
    long forWindow = (window + mostWindow - 1) / mostWindow;
    long needed = Math.max(forPeriod, forWindow);
    Integer given = asked.decimation();
    int wanted = given != null ? given : saved != null ? saved.settings().decimation() : 1;
    if (needed <= wanted) {
      return wanted;
    }
    String cause =
        forPeriod >= forWindow
            ? beyondMemory("period", period, mostPeriod)
            : beyondMemory("window", window, mostWindow);
    if (needed > KldSettings.MAX_DECIMATION) {
      throw new SettingException(cause + "\nNo decimation makes it fit; give a shorter one.");
    } else if (given != null) {
      throw new SettingException(
          cause + "\nGive `decimate` " + needed + " or more, or leave it out to have it chosen.");
    }
    run.session().note(cause + ", so the input is decimated by " + needed);
    origins.put("decimate", "chosen to fit the core");
    return (int) needed;
  }

  /** Raises a decimation until the link can carry the signal in real time. */
  private int keepingPace(int decimation) {
    double needed = Math.ceil(run.rate() / linkRate);
    if (!(needed > decimation)) {
      return decimation;
    }
    String cause = tooSlow(linkRate, run.rate());
    if (asked.decimation() != null) {
      run.session().note(cause + ", so this run is slower than real time");
      return decimation;
    }
    int chosen = (int) Math.min(KldSettings.MAX_DECIMATION, needed);
    run.session()
        .note(cause + ", so the host decimates by " + chosen + "; `decimate` overrides that");
    origins.put("decimate", "chosen to fit the link");
    return chosen;
  }

  private static String beyondMemory(String name, long length, int most) {
    return "a "
        + name
        + " of "
        + length
        + " samples is beyond the core's memory, which holds "
        + most;
  }

  private static int kept(long samples, int decimation) {
    return (int) Math.max(1, Math.round((double) samples / decimation));
  }

  private int window(long period, int decimation) {
    origins.put("window", "chosen to suit");
    if (period != KldRequest.ADJACENT) {
      return Math.min(sizes.maxWindow(), KldLearner.windowFor(kept(period, decimation)));
    }
    int window = KldLearner.adjacentWindowFor(take(learnFrom) / decimation);
    return Math.min(window, Math.min(sizes.maxWindow(), sizes.maxPeriod()));
  }

  private void requireLength(long needed) {
    long samples = run.capture().length().orElse(Long.MAX_VALUE);
    if (opening.isAll()) {
      samples = opening.hold(SampleOpening.LONGEST);
    }
    if (samples < needed) {
      throw tooShort(run, samples, needed);
    }
  }

  private Binning binning(int window, int decimation) {
    Integer given = asked.bins();
    Binning old = saved == null ? null : saved.settings().binning();
    int bins =
        given != null
            ? given
            : old != null ? old.bins() : Math.min(KldLearner.BINS, sizes.maxBins());
    String counted = "";
    if (run.asked().autoBins) {
      bins = learner(decimation).bestBinCount(window, sizes.maxBins());
      counted = ", the count by Shimazaki's rule";
    }
    if (bins > sizes.maxBins()) {
      throw new SettingException(
          bins
              + " bins are beyond the core's memory, which holds "
              + sizes.maxBins()
              + "\nGive fewer `bins`, or `on` fixed.");
    }
    if (asked.range() != null) {
      return asked.range().split(bins);
    }
    origins.put("bins", (old != null ? SAVED : LEARNED) + counted);
    if (old == null) {
      return learner(decimation).binning(bins);
    }
    return bins == old.bins() ? old : KldRequest.Range.of(old).split(bins);
  }

  private double threshold(int period, int window, int decimation, Binning binning) {
    if (asked.threshold() != null) {
      return asked.threshold();
    }
    // The scale of an undisturbed score depends on these, so the saved threshold holds only for
    // them.
    if (saved != null
        && saved.metric() == asked.metric()
        && saved.settings().window() == window
        && saved.settings().binning().bins() == binning.bins()) {
      origins.put("threshold", SAVED);
      return saved.settings().threshold();
    }
    double threshold = learner(decimation).threshold(asked.metric(), period, window, binning);
    boolean compared = take(learnFrom) / decimation >= period + window;
    origins.put(
        "threshold", compared ? LEARNED : "that of noise, since the opening is under a period");
    return new BigDecimal(threshold, THRESHOLD_DIGITS).doubleValue();
  }

  private KldLearner learner(int decimation) {
    if (learner == null) {
      int samples = take(learnFrom);
      learner = new KldLearner(opening.iq(), samples, decimation, sizes.sampleBits());
    }
    return learner;
  }

  private int take(long samples) {
    if (run.capture().isLive() && opening.iq().length == 0) {
      run.session().note("learning from the first " + Units.samples(samples, run.rate()));
    }
    int taken = opening.hold(samples);
    if (taken == 0) {
      throw tooShort(run, 0, 2L * KldLearner.SHORTEST_WINDOW);
    }
    return taken;
  }
}
