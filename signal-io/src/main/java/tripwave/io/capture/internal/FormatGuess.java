package tripwave.io.capture.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.SampleFormat.Word;

/**
 * Says what format some bytes look like. Read rightly, integers cluster around zero and floats
 * around one exponent; read wrongly, they scatter.
 */
public final class FormatGuess {
  private static final int LEAST_BYTES = 1024;

  /** Integers that take more bits a byte than this to describe are as good as noise. */
  private static final double NOISE_BITS = 7.7;

  private static final double CLEARLY_FEWER_BITS = 0.6;
  private static final int OCTAVES_AROUND_MEDIAN = 24;
  private static final int EXTREME_OCTAVE = 100;
  private static final double NEARLY_ALL = 0.97;
  private static final double MOST = 0.6;

  private static final List<SampleFormat> INTEGERS =
      List.of(
          real(Word.U8, false),
          real(Word.S8, false),
          real(Word.S16, false),
          real(Word.U16, false),
          real(Word.S16, true),
          real(Word.S32, false));
  private static final List<SampleFormat> FLOATS =
      List.of(real(Word.F32, false), real(Word.F64, false), real(Word.F32, true));

  private final byte[] bytes;

  public FormatGuess(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the complex format that fits best, if any fits. */
  public Optional<SampleFormat> best() {
    if (bytes.length < LEAST_BYTES
        || Arrays.equals(bytes, 2, bytes.length, bytes, 0, bytes.length - 2)) {
      return Optional.empty();
    }
    return FLOATS.stream()
        .filter(this::isSurelyFloat)
        .findFirst()
        .or(
            () ->
                INTEGERS.stream()
                    .filter(format -> format.word() != Word.S32 || hasBothSigns(words(format)))
                    .min(Comparator.comparingDouble(this::bitsPerByte))
                    .filter(format -> bitsPerByte(format) < NOISE_BITS))
        .map(format -> new SampleFormat(true, format.word(), format.bigEndian()));
  }

  /** Returns a format that fits clearly better than {@code named}. */
  public Optional<SampleFormat> betterThan(SampleFormat named) {
    if (named.word().isFloat() ? clustered(words(named)) >= MOST : named.word().bytes() > 2) {
      return Optional.empty();
    }
    return best()
        .map(best -> new SampleFormat(named.complex(), best.word(), best.bigEndian()))
        .filter(best -> !best.equals(named))
        .filter(
            best ->
                best.word().isFloat()
                    || named.word().isFloat()
                    || bitsPerByte(best) < bitsPerByte(named) - CLEARLY_FEWER_BITS);
  }

  /** Integers that hold still, such as a carrier's, also make floats of one exponent. */
  private boolean isSurelyFloat(SampleFormat format) {
    double[] words = words(format);
    return clustered(words) >= NEARLY_ALL && hasBothSigns(words);
  }

  private static boolean hasBothSigns(double[] words) {
    long negative = Arrays.stream(words).filter(word -> word < 0).count();
    long positive = Arrays.stream(words).filter(word -> word > 0).count();
    return 10 * Math.min(negative, positive) > words.length;
  }

  /** Returns the share of the finite words other than zero that lie near a sensible median. */
  private static double clustered(double[] words) {
    int[] octaves =
        Arrays.stream(words)
            .filter(word -> word != 0 && Double.isFinite(word))
            .mapToInt(Math::getExponent)
            .sorted()
            .toArray();
    if (octaves.length == 0) {
      return 1;
    }
    int median = octaves[octaves.length / 2];
    long near =
        Arrays.stream(octaves).filter(o -> Math.abs(o - median) <= OCTAVES_AROUND_MEDIAN).count();
    return Math.abs(median) > EXTREME_OCTAVE ? 0 : (double) near / octaves.length;
  }

  /** The entropy of a Laplace law of the words' size, less the low bits that never change. */
  private double bitsPerByte(SampleFormat format) {
    double[] words = words(format);
    double steps = Math.scalb(1.0, 8 * format.word().bytes() - 1);
    long changing = 0;
    double sum = 0;
    for (double word : words) {
      changing |= (long) ((word - words[0]) * steps);
      sum += Math.abs(word) * steps;
    }
    double mean = sum / words.length / (double) Math.max(1, Long.lowestOneBit(changing));
    return Math.log(1 + 2 * Math.E * mean) / Math.log(2) / format.word().bytes();
  }

  private double[] words(SampleFormat format) {
    var decoder = new Decoder(real(format.word(), format.bigEndian()), 1, 0);
    return IntStream.range(0, bytes.length / format.word().bytes())
        .mapToDouble(n -> decoder.inPhase(bytes, n))
        .toArray();
  }

  private static SampleFormat real(Word word, boolean bigEndian) {
    return new SampleFormat(false, word, bigEndian);
  }
}
