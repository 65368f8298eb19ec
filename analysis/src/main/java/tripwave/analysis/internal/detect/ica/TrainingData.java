package tripwave.analysis.internal.detect.ica;

import java.nio.file.Path;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.text.Units;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.model.SettingException;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Trainer;

/**
 * The clean samples that {@code train} names, surveyed.
 *
 * @param opening how many samples of the input they are; 0 if they are another file's
 * @param gainChangeDb how much louder the same signal is in the input's words than in theirs
 * @param source where they came from, in words
 */
record TrainingData(Trainer trainer, int opening, double gainChangeDb, String source) {
  private static final int USUAL_SHARE = 5;
  private static final int USUAL_LIVE_LENGTH = 1 << 18;
  private static final double RATE_TOLERANCE = 1e-3;

  static TrainingData of(DetectRun run, EventKind kind) {
    DetectRequest asked = run.asked();
    if (asked.trainFile != null) {
      return ofFile(run, asked.trainFile, kind);
    }
    return ofOpening(
        run,
        asked.train == null
            ? usualLength(run, kind)
            : Settings.count("train", asked.train, run.rate()),
        kind);
  }

  private static long usualLength(DetectRun run, EventKind kind) {
    SampleOpening opening = run.opening();
    if (run.isOpeningGiven()) {
      return run.openingLength();
    }
    long length = run.capture().length().orElse(-1);
    if (length < 0) {
      // A pipe's length is not known, unless it ends within the usual stretch.
      int wanted = Math.min(USUAL_LIVE_LENGTH, run.openingLength());
      length = opening.hold(wanted + (long) kind.frame());
      if (!opening.isAll()) {
        return wanted;
      }
    }
    return Math.max(
        Trainer.fewestSamples(kind), Math.min(run.openingLength(), length / USUAL_SHARE));
  }

  private static TrainingData ofOpening(DetectRun run, long samples, EventKind kind) {
    Capture capture = run.capture();
    if (samples <= 0) {
      throw new SettingException("`train` must be above 0, got " + samples);
    }
    long needed = samples + kind.frame();
    long length = capture.length().orElse(Long.MAX_VALUE);
    if (length >= needed && samples > SampleOpening.LONGEST) {
      throw new SettingException(
          "`train` must be at most "
              + Units.count(SampleOpening.LONGEST, "sample")
              + ", got "
              + samples);
    }
    if (length >= needed) {
      int taken = run.opening().hold(needed);
      length = run.opening().isAll() ? taken : length;
    }
    if (length < needed) {
      throw new InputException(
          capture.name(),
          "it has "
              + Units.samples(length, run.rate())
              + ", so training on "
              + Units.samples(samples, run.rate())
              + " leaves nothing to search",
          "Give a shorter `train`, or `train` FILE with a clean capture.");
    }
    Trainer trainer = survey(capture, kind, run.opening().iq(), (int) samples);
    return new TrainingData(
        trainer, (int) samples, 0, "the first " + Units.samples(samples, run.rate()));
  }

  private static TrainingData ofFile(DetectRun run, Path file, EventKind kind) {
    Capture clean = Sources.capture(run.session(), Input.of(file));
    requireAlike(clean, run.capture());
    SampleOpening all = new SampleOpening(run.session(), clean);
    int samples = all.hold(SampleOpening.LONGEST);
    String part = samples == SampleOpening.LONGEST ? "the first " : "";
    return new TrainingData(
        survey(clean, kind, all.iq(), samples),
        0,
        run.capture().gainDb() - clean.gainDb(),
        part + Units.samples(samples, run.rate()) + " of " + clean.name());
  }

  private static void requireAlike(Capture clean, Capture input) {
    String remedy = "Train on a capture made with the same settings.";
    double cleanRate = clean.rate().orElse(Double.NaN);
    double rate = input.rate().orElse(Double.NaN);
    if (Math.abs(cleanRate / rate - 1) > RATE_TOLERANCE) {
      throw new InputException(
          clean.name(),
          "its rate is " + Units.rate(cleanRate) + ", and the input's is " + Units.rate(rate),
          remedy);
    }
    if (clean.format().complex() != input.format().complex()) {
      throw new InputException(
          clean.name(), "only one of this and the input has complex samples", remedy);
    }
  }

  private static Trainer survey(Capture capture, EventKind kind, short[] iq, int samples) {
    try {
      return Trainer.of(kind, iq, samples);
    } catch (Trainer.UnusableException e) {
      throw new InputException(
          capture.name(),
          String.valueOf(e.getMessage()),
          "Give `train` a longer stretch, or a capture, with the signal as it usually is.");
    }
  }
}
