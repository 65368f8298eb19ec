package tripwave.driver;

import static tripwave.protocol.MonitorResult.AVERAGE;
import static tripwave.protocol.MonitorResult.BIN;
import static tripwave.protocol.MonitorResult.USUAL;
import static tripwave.protocol.MonitorResult.VALUE;

import org.jspecify.annotations.Nullable;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.EnvelopeListener;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;

/** Turns the monitor core's results into calls on each reducer's listener. */
final class MonitorResults implements ResultSink {
  private static final Average[] AVERAGES = Average.values();

  private @Nullable EnvelopeListener envelope;
  private @Nullable KldResults divergence;
  private @Nullable SpectrumListener spectrum;
  private int decimation = 1;
  private long latest;

  void hearEnvelope(EnvelopeListener listener) {
    envelope = listener;
  }

  void hearDivergence(KldResults results, int decimation) {
    this.divergence = results;
    this.decimation = decimation;
  }

  void hearSpectrum(@Nullable SpectrumListener listener) {
    spectrum = listener;
  }

  /** The core's counts wrap, so each is read as the nearest one before this sample. */
  void expectUpTo(long sample) {
    latest = sample;
    if (divergence != null) {
      divergence.expectUpTo(kept(sample));
    }
  }

  void loseDivergence() {
    if (divergence != null) {
      divergence.lose();
    }
  }

  void rowsDone(long rows) {
    if (spectrum != null) {
      spectrum.rowsDone(rows);
    }
  }

  void finishDivergence(@Nullable KldControl control, long samples) {
    if (control != null && divergence != null) {
      control.finish(divergence, kept(samples));
    }
  }

  @Override
  public void shortResults(int[] words, int from, int count) {
    if (divergence != null) {
      divergence.shortResults(words, from, count);
    }
  }

  @Override
  public void fullResult(int[] words) {
    long kind = MonitorResult.KIND.of(words, 0);
    if (kind == Kind.DIVERGENCE.code() && divergence != null) {
      divergence.fullResult(words);
    } else if (kind == Kind.ENVELOPE.code() && envelope != null) {
      envelope.block(
          (int) MonitorResult.SUM_I.of(words, 0),
          (int) MonitorResult.SUM_Q.of(words, 0),
          MonitorResult.ENERGY_HIGH.of(words, 0) << MonitorResult.ENERGY_LOW.width()
              | MonitorResult.ENERGY_LOW.of(words, 0));
    } else if (kind == Kind.EXCEEDANCE.code() && spectrum != null) {
      spectrum.exceedance(
          new Exceedance(
              row(words),
              AVERAGES[AVERAGE.of(words[0])],
              (int) BIN.of(words, 0),
              VALUE.of(words[0]),
              USUAL.of(words[0])));
    } else if (kind == Kind.ROW.code() && spectrum != null) {
      if (AVERAGE.of(words[0]) != 0) {
        spectrum.loudBand(
            new LoudBand(
                row(words), (int) BIN.of(words, 0), USUAL.of(words[0]), VALUE.of(words[0])));
      }
      spectrum.rowsDone(row(words) + 1);
    } else if (kind == Kind.LOSS.code()) {
      throw new DeviceException("the device dropped results, though it was told to wait");
    }
  }

  private long row(int[] words) {
    return MonitorResult.ROW.unwrap(
        MonitorResult.ROW.of(words, 0), latest / SpectrumRules.ROW - MonitorResult.ROW.max());
  }

  private long kept(long samples) {
    return (samples + decimation - 1) / decimation;
  }
}
