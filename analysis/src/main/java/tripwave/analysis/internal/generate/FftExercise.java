package tripwave.analysis.internal.generate;

import tripwave.model.fft.FftSizes;
import tripwave.model.fft.FixedFft;
import tripwave.protocol.FftResult;

/** The transform, on the capture's whole frames. */
record FftExercise(FftSizes sizes) implements Exercise {
  @Override
  public SampleSink play(Vectors vectors) {
    FixedFft model = new FixedFft(sizes, 1);
    return (iq, first, count) -> {
      for (int at = first; at + sizes.points() <= first + count; at += sizes.points()) {
        vectors.samples(iq, at, sizes.points(), 1);
        model.load(iq, at, 0, 1);
        model.transform(1);
        for (int bin = 0; bin < sizes.points(); bin++) {
          vectors.expect(
              0,
              new Vectors.Word()
                  .full()
                  .put(FftResult.REAL, model.real(bin)[0])
                  .put(FftResult.IMAGINARY, model.imaginary(bin)[0])
                  .put(FftResult.LAST, bin == sizes.points() - 1 ? 1 : 0));
        }
      }
    };
  }
}
