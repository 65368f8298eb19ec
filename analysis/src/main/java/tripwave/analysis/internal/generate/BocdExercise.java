package tripwave.analysis.internal.generate;

import java.math.BigInteger;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.protocol.BocdWords;
import tripwave.rtl.bocd.BocdCore;

/** The changepoint detector's first model, on the power of each block in half decibels. */
record BocdExercise(BocdSizes sizes) implements Exercise {
  private static final int BLOCK = 256;

  @Override
  public SampleSink play(Vectors vectors) {
    FixedBocd model =
        new FixedBocd(
            sizes,
            BocdCore.INITIAL,
            result ->
                vectors.expect(
                    0,
                    new Vectors.Word()
                        .full()
                        .put(BocdWords.MODEL, result.model())
                        .put(BocdWords.DATUM, result.datum())
                        .put(BocdWords.RUN_LENGTH, result.runLength())
                        .put(BocdWords.SURPRISE, result.surprise())
                        .put(BocdWords.SUM, result.sum())
                        .put(BocdWords.SPREAD, result.spread())));
    return new FixedEnvelope(
            BLOCK,
            (i, q, energy) -> {
              long datum = Math.round(20 * Math.log10(1 + (double) energy / BLOCK));
              vectors.item(BigInteger.valueOf(datum), false);
              model.accept(new long[] {datum}, 0, 1);
            })
        ::accept;
  }
}
