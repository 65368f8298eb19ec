package tripwave.analysis.internal.watch;

import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import org.jspecify.annotations.Nullable;
import tripwave.model.auto.Interpreter;
import tripwave.model.auto.InterpreterSettings;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.kld.Excursion;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.KldSettings;

/**
 * An interpreter for an unbroken stretch of the core's positions, which it counts from 0. What lies
 * before the stretch is left out.
 */
final class Stretch implements SpectrumListener, ExcursionListener {
  /** The divergence's results may come this many samples after the envelope's. */
  private static final int DIVERGENCE_LAG = 1 << 16;

  private final Interpreter interpreter;
  private final long origin;
  private final int block;
  private final int decimation;
  private final boolean hasSpectrum;

  /** The origin is a multiple of the block and of a row. */
  Stretch(
      long origin,
      InterpreterSettings scales,
      @Nullable KldSettings divergence,
      boolean hasSpectrum,
      Interpreter.Listener listener) {
    this.interpreter = new Interpreter(scales, divergence, listener);
    this.origin = origin;
    this.block = scales.block();
    this.decimation = divergence == null ? 1 : divergence.decimation();
    this.hasSpectrum = hasSpectrum;
  }

  /** Takes the block that starts at a position. */
  void block(long position, int sumI, int sumQ, long energy) {
    if (position >= origin) {
      interpreter.block(sumI, sumQ, energy);
      if (!hasSpectrum) {
        interpreter.rowsDone((position - origin) / ROW);
      }
      interpreter.advanceTo(position - origin - Math.max(DIVERGENCE_LAG, 4L * block));
    }
  }

  @Override
  public void exceedance(Exceedance one) {
    if (one.row() >= origin / ROW) {
      interpreter.exceedance(
          new Exceedance(
              one.row() - origin / ROW, one.average(), one.bin(), one.value(), one.usual()));
    }
  }

  @Override
  public void loudBand(LoudBand band) {
    if (band.row() >= origin / ROW) {
      interpreter.loudBand(
          new LoudBand(band.row() - origin / ROW, band.low(), band.high(), band.level()));
    }
  }

  @Override
  public void rowsDone(long rows) {
    interpreter.rowsDone(Math.max(0, rows - origin / ROW));
  }

  @Override
  public void alarm(long start) {
    if (start >= origin / decimation) {
      interpreter.alarm(start - origin / decimation);
    }
  }

  @Override
  public void excursion(Excursion one) {
    long shift = origin / decimation;
    if (one.start() >= shift) {
      interpreter.excursion(
          new Excursion(one.start() - shift, one.end() - shift, one.peakAt() - shift, one.peak()));
    }
  }

  void finish() {
    interpreter.finish();
  }
}
