package tripwave.analysis.internal.detect.kld;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.io.AtomicFile;
import tripwave.io.InputException;
import tripwave.model.kld.TraceSink;

/** The statistic as CSV. It has a row for every sample, so it spells its own numbers, for speed. */
final class TraceFile implements TraceSink, AutoCloseable {
  private static final int DECIMALS = 7;
  private static final long SCALE = 10_000_000;
  private static final int LONGEST_ROW = 48;

  private final Path path;
  private final KldPlan plan;
  private final AtomicFile file;
  private final byte[] text = new byte[1 << 16];
  private int length;

  TraceFile(Path path, List<Path> inputs, KldPlan plan) {
    this.path = path;
    this.plan = plan;
    this.file = AtomicFile.create(path, inputs);
    for (byte letter : ("sample," + Units.name(plan.metric()) + "\n").getBytes(US_ASCII)) {
      text[length++] = letter;
    }
  }

  @Override
  public void trace(long position, double[] values, int count) {
    for (int n = 0; n < count; n++) {
      if (length > text.length - LONGEST_ROW) {
        drain();
      }
      long scaled = Math.round(values[n] * SCALE);
      append(plan.inSamples(position + n), 1, ',');
      if (scaled < 0) {
        text[length++] = '-';
      }
      append(Math.abs(scaled) / SCALE, 1, '.');
      append(Math.abs(scaled) % SCALE, DECIMALS, '\n');
    }
  }

  void commit() {
    drain();
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }

  private void append(long number, int fewestDigits, char after) {
    int digits = 1;
    for (long rest = number / 10; rest > 0; rest /= 10) {
      digits++;
    }
    int end = length + Math.max(digits, fewestDigits);
    long rest = number;
    for (int at = end - 1; at >= length; at--, rest /= 10) {
      text[at] = (byte) ('0' + rest % 10);
    }
    text[end] = (byte) after;
    length = end + 1;
  }

  private void drain() {
    try {
      file.stream().write(text, 0, length);
      length = 0;
    } catch (IOException e) {
      throw InputException.writing(path, e);
    }
  }
}
