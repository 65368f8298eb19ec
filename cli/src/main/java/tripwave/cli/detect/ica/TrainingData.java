package tripwave.cli.detect.ica;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Extent;
import tripwave.cli.detect.Opening;
import tripwave.cli.detect.Session;
import tripwave.cli.detect.Wording;
import tripwave.cli.input.Inputs;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Trainer;

/**
 * The clean samples that {@code --train} names, surveyed.
 *
 * @param opening how many samples of the input they are; 0 if they are another file's
 * @param gainChangeDb how much louder the same signal is in the input's words than in theirs
 * @param source where they came from, in words
 */
record TrainingData(Trainer trainer, int opening, double gainChangeDb, String source) {
  private static final int USUAL_SHARE = 5;
  private static final int USUAL_LIVE_LENGTH = 1 << 18;
  private static final double RATE_TOLERANCE = 1e-3;

  static TrainingData of(Session session, @Nullable String train, EventKind kind) {
    if (train == null) {
      return ofOpening(session, usualLength(session, kind), kind);
    }
    Extent length;
    try {
      length = Extent.parse(train);
    } catch (IllegalArgumentException notALength) {
      if (train.isBlank() || !Files.exists(Path.of(train))) {
        throw new IllegalArgumentException(
            "--train: there is no file '"
                + train
                + "'\nIf it is a length, "
                + notALength.getMessage()
                + ".",
            notALength);
      }
      return ofFile(session, train, kind);
    }
    return ofOpening(session, length.count(session.rate(), "--train"), kind);
  }

  private static long usualLength(Session session, EventKind kind) {
    Opening opening = session.opening();
    if (opening.isGiven()) {
      return opening.usualLength();
    }
    long length = session.capture().length().orElse(-1);
    if (length < 0) {
      // A pipe's length is not known, unless it ends within the usual stretch.
      int wanted = Math.min(USUAL_LIVE_LENGTH, opening.usualLength());
      length = opening.take(wanted + (long) kind.frame());
      if (!opening.isAll()) {
        return wanted;
      }
    }
    return Math.max(
        Trainer.fewestSamples(kind), Math.min(opening.usualLength(), length / USUAL_SHARE));
  }

  private static TrainingData ofOpening(Session session, long samples, EventKind kind) {
    Capture capture = session.capture();
    if (samples <= 0) {
      throw new IllegalArgumentException("--train must be above 0, got " + samples);
    }
    long needed = samples + kind.frame();
    long length = capture.length().orElse(Long.MAX_VALUE);
    if (length >= needed && samples > Opening.LONGEST) {
      throw new IllegalArgumentException(
          "--train must be at most " + Units.count(Opening.LONGEST, "sample") + ", got " + samples);
    }
    if (length >= needed) {
      int taken = session.opening().take(needed);
      length = session.opening().isAll() ? taken : length;
    }
    if (length < needed) {
      throw new InputException(
          capture.name(),
          "it has "
              + Wording.length(length, session.rate())
              + ", so training on "
              + Wording.length(samples, session.rate())
              + " leaves nothing to search",
          "Give a shorter --train, or --train FILE with a clean capture.");
    }
    Trainer trainer = survey(capture, kind, session.opening().iq(), (int) samples);
    return new TrainingData(
        trainer, (int) samples, 0, "the first " + Wording.length(samples, session.rate()));
  }

  private static TrainingData ofFile(Session session, String file, EventKind kind) {
    try (Capture clean = session.open(file);
        SampleReader reader = clean.reader()) {
      requireAlike(clean, session.capture());
      short[] iq = new short[0];
      int samples = 0;
      while (2 * samples == iq.length && samples < Opening.LONGEST) {
        iq = Arrays.copyOf(iq, 2 * Math.max(Opening.BLOCK, 2 * samples));
        samples += Math.max(0, reader.readFully(iq, samples, iq.length / 2 - samples));
      }
      Inputs.warn(session.console(), clean.warnings());
      String part = samples == Opening.LONGEST ? "the first " : "";
      return new TrainingData(
          survey(clean, kind, iq, samples),
          0,
          session.capture().gainDb() - clean.gainDb(),
          part + Wording.length(samples, session.rate()) + " of " + clean.name());
    }
  }

  private static void requireAlike(Capture clean, Capture input) {
    String remedy = "Train on a capture made with the same settings.";
    double cleanRate = clean.rate().orElse(Double.NaN);
    double rate = input.rate().orElse(Double.NaN);
    if (Math.abs(cleanRate / rate - 1) > RATE_TOLERANCE) {
      throw new InputException(
          clean.name(),
          "its rate is "
              + Units.prefixed(cleanRate, 7, "S/s")
              + ", and the input's is "
              + Units.prefixed(rate, 7, "S/s"),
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
          "Give --train a longer stretch, or a capture, with the signal as it usually is.");
    }
  }
}
