package tripwave.rtl.fft;

import static tripwave.rtl.hdl.Value.constant;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tripwave.model.fft.FftSizes;
import tripwave.model.fft.Window;
import tripwave.protocol.BitField;
import tripwave.protocol.FftRegister;
import tripwave.protocol.FftResult;
import tripwave.protocol.Frames;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.level.FrontEnd;
import tripwave.rtl.parts.Fields;

/**
 * The streaming FFT. See docs/fft-core.md.
 *
 * @param sizes what is fixed at generation
 */
public record FftCore(FftSizes sizes) implements Core {
  @Override
  public String name() {
    return "fft";
  }

  @Override
  public Map<String, BitField> resultFields() {
    return BitField.declaredIn(FftResult.class);
  }

  @Override
  public int resultsPerFrame() {
    return sizes.points();
  }

  @Override
  public BigInteger restartMark() {
    return BigInteger.ONE.shiftLeft(FftResult.LAST.low());
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        """
        Streaming FFT. Takes one I/Q sample per clock, and gives bins in natural order.
        %d points, %d-bit samples, %d-bit bins, %s window.\
        """,
        sizes.points(),
        sizes.sampleBits(),
        sizes.outputBits(),
        sizes.window() == Window.NONE ? "no" : sizes.window());
  }

  @Override
  public Shape shape() {
    return new Shape(FrontEnd.itemBytes(sizes.sampleBits()), false, FftResult.WORDS);
  }

  @Override
  public List<Field> fields() {
    return List.of(
        Field.fixed(FftRegister.SAMPLE_BITS, sizes.sampleBits()),
        Field.fixed(FftRegister.POINTS, sizes.points()),
        Field.fixed(FftRegister.WORD_BITS, sizes.wordBits()),
        Field.fixed(FftRegister.WINDOW, sizes.window().code()),
        Field.fixed(FftRegister.OUTPUT_BITS, sizes.outputBits()));
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    in.items().ready().drive(constant(1));
    Value valid = in.items().valid().atStage(0).asValid();
    Value open = in.room().atStage(0).asValid();
    Fft fft = Fft.of(m, "transform", sizes, open, valid, in.items().data().atStage(0));
    Value last = fft.index().eq(sizes.points() - 1L).reg("last_bin");
    Value result =
        new Fields()
            .put(FftResult.REAL, fft.bin().re())
            .put(Frames.FULL_RESULT, constant(1))
            .put(FftResult.IMAGINARY, fft.bin().im())
            .put(FftResult.LAST, last)
            .pack();
    return new Outputs(fft.valid(), result, fft.busy(), constant(0), Map.of());
  }
}
