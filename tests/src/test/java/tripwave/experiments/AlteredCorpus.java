package tripwave.experiments;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.stat.StatUtils;
import tripwave.auto.Corpus;
import tripwave.detect.Recordings;

/** Grades {@code detect} on altered copies of the labelled captures. Arguments go to it. */
public final class AlteredCorpus {
  private enum Change {
    NONE,
    NOISE_20_DB_DOWN,
    NOISE_10_DB_DOWN,
    NOISE_3_DB_DOWN,
    GAIN,
    DC_OFFSET,
    FREQUENCY_OFFSET,
    HALF_THE_RATE,
    TWICE_THE_RATE,
    LATER_START
  }

  private AlteredCorpus() {}

  public static void main(String[] args) throws IOException {
    Path copy = Files.createTempFile("altered", ".cf32");
    copy.toFile().deleteOnExit();
    System.out.println("| Change | Right, of 20 | False events | Wrong |");
    for (Change change : Change.values()) {
      List<String> wrong = new ArrayList<>();
      long falseEvents = 0;
      List<Corpus.Labelled> all = Corpus.all();
      for (Corpus.Labelled capture : all) {
        Corpus.Labelled altered = change == Change.NONE ? capture : alter(capture, change, copy);
        Corpus.Grade grade = altered.grade(altered.detect((Object[]) args));
        falseEvents += grade.falseEvents();
        if (!grade.right()) {
          wrong.add(capture.file().getFileName().toString().replaceAll("[._].*", ""));
        }
      }
      System.out.printf(
          "| %s | %d | %d | %s |%n",
          change, all.size() - wrong.size(), falseEvents, String.join(", ", wrong));
    }
  }

  private static Corpus.Labelled alter(Corpus.Labelled capture, Change change, Path copy)
      throws IOException {
    short[] iq = Recordings.read(capture.file());
    int samples = iq.length / 2;
    double rate = capture.detect("--method=kld").settings().get("rate").asDouble();
    double deviation = deviation(iq, capture);
    double noise =
        deviation
            * switch (change) {
              case NOISE_20_DB_DOWN -> 0.1;
              case NOISE_10_DB_DOWN -> Math.sqrt(0.1);
              case NOISE_3_DB_DOWN -> Math.sqrt(0.5);
              default -> 0;
            };
    double scale = change == Change.HALF_THE_RATE ? 0.5 : change == Change.TWICE_THE_RATE ? 2 : 1;
    int cut =
        change != Change.LATER_START
            ? 0
            : (int)
                Math.min(
                    samples / 9.0,
                    capture.truth().stream()
                        .mapToDouble(span -> span.start() * 2 / 3)
                        .min()
                        .orElse(samples));
    SplittableRandom random = new SplittableRandom(1);
    ByteBuffer bytes =
        ByteBuffer.allocate(8 * (int) ((samples - cut - 1) * scale)).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = 0; bytes.hasRemaining(); n++) {
      int at = 2 * (cut + (int) (n / scale));
      // Two samples averaged are a crude filter, both for halving and for doubling.
      int next = scale == 0.5 || (scale == 2 && n % 2 == 1) ? at + 2 : at;
      Complex value =
          new Complex(
              (iq[at] + iq[next]) / 2.0 + noise * random.nextGaussian(),
              (iq[at + 1] + iq[next + 1]) / 2.0 + noise * random.nextGaussian());
      value =
          switch (change) {
            case GAIN -> value.divide(7.3);
            case DC_OFFSET -> value.add(new Complex(0.6, 0.4).multiply(deviation));
            case FREQUENCY_OFFSET -> value.multiply(ComplexUtils.polar2Complex(1, 0.86 * n));
            default -> value;
          };
      bytes
          .putFloat((float) (value.getReal() / 32_768))
          .putFloat((float) (value.getImaginary() / 32_768));
    }
    return capture.moved(Files.write(copy, bytes.array()), rate, scale, cut);
  }

  /** Returns the deviation of I within the labelled bursts, or else throughout. */
  private static double deviation(short[] iq, Corpus.Labelled capture) {
    List<Corpus.Span> spans =
        capture.byNearness() || capture.truth().isEmpty()
            ? List.of(new Corpus.Span(0, iq.length / 2.0))
            : capture.truth();
    return Math.sqrt(
        StatUtils.variance(
            spans.stream()
                .flatMapToInt(span -> IntStream.range((int) span.start(), (int) span.end()))
                .mapToDouble(n -> iq[2 * n])
                .toArray()));
  }
}
