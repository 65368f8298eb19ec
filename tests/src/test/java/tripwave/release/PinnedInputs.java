package tripwave.release;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The inputs of the recorded outputs, which must therefore never change. They use {@link Random},
 * whose numbers are the same in every JDK, and none of the product's scenes.
 */
final class PinnedInputs {
  private static final int RATE = 100_000;
  private static final int FRAME = 1000;
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 21, 6, 0);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd, HH:mm:ss");

  private final Random random = new Random(1);
  private final Path folder;

  private PinnedInputs(Path folder) {
    this.folder = folder;
  }

  static void write(Path folder) throws IOException {
    PinnedInputs inputs = new PinnedInputs(folder);
    inputs.captures();
    inputs.tables();
    inputs.sweepLog();
    inputs.oddCaptures();
  }

  private void captures() throws IOException {
    sigmf("frames", 0, samples(120_000, PinnedInputs::faultyFrames, n -> 0));
    raw("frames.cs16", samples(120_000, PinnedInputs::faultyFrames, n -> 0));
    raw("short.cs16", samples(3000, n -> in(n, 2300, 2600) ? 4000 : 300, n -> 0));
    IntToDoubleFunction cyclic = n -> n % 9000 < 300 && n > 30_000 ? 9000 : frame(n);
    raw("cyclic.cs16", samples(200_000, cyclic, n -> 0));
    IntToDoubleFunction tone = n -> in(n, 40_000, 44_000) || in(n, 70_000, 72_000) ? 2000 : 0;
    sigmf("tone", 0, samples(100_000, n -> 300, tone));
    raw("tone.cs16", samples(100_000, n -> 300, tone));
    sigmf("keyed", 0, samples(200_000, n -> 100, n -> n % 5000 < 2000 ? 3000 : 0));
    for (int sensor = 0; sensor < 2; sensor++) {
      int late = 2000 * sensor;
      IntToDoubleFunction level = n -> in(n + late, 60_000, 70_000) ? 900 : 300;
      sigmf("sensor" + sensor, 20 * sensor, samples(100_000, level, n -> 0));
    }
  }

  private static double frame(int n) {
    return n % FRAME < 600 ? 3000 : 200;
  }

  /** A burst, a dropped frame, and a level that falls for good. */
  private static double faultyFrames(int n) {
    if (in(n, 40_600, 41_000)) {
      return 8000;
    }
    return in(n, 60_000, 61_000) ? 200 : n >= 90_000 ? frame(n) / 6 : frame(n);
  }

  /** Noise of a given deviation, and a tone of a given amplitude. */
  private double[] samples(int count, IntToDoubleFunction noise, IntToDoubleFunction tone) {
    double[] iq = new double[2 * count];
    for (int n = 0; n < count; n++) {
      double deviation = noise.applyAsDouble(n);
      double amplitude = tone.applyAsDouble(n);
      iq[2 * n] = deviation * random.nextGaussian() + amplitude * StrictMath.cos(0.8 * n);
      iq[2 * n + 1] = deviation * random.nextGaussian() + amplitude * StrictMath.sin(0.8 * n);
    }
    return iq;
  }

  private void raw(String name, double[] iq) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * iq.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : iq) {
      bytes.putShort((short) Math.max(-32768, Math.min(32767, Math.round(value))));
    }
    Files.write(folder.resolve(name), bytes.array());
  }

  private void sigmf(String name, int millisecond, double[] iq) throws IOException {
    raw(name + ".sigmf-data", iq);
    Files.writeString(
        folder.resolve(name + ".sigmf-meta"),
        String.format(
            Locale.ROOT,
            """
            {"global": {"core:datatype": "ci16_le", "core:version": "1.2.0",
                        "core:sample_rate": %d, "core:description": "synthetic"},
             "captures": [{"core:sample_start": 0, "core:frequency": 433920000,
                           "core:datetime": "2024-03-21T06:00:00.%03dZ"}],
             "annotations": []}
            """,
            RATE,
            millisecond));
  }

  private void tables() throws IOException {
    table("load.csv", "time,power", 300, row -> time(row) + "," + (row == 30 ? "" : load(row)));
    table("steps.txt", "value", 40, row -> reading(row < 20 ? 10 : 30, 1));
    table("sensors.csv", "time,a,b,c,d,e,f", 900, row -> time(row) + sensors(row));
    table("busy.csv", "a,b,c", 1500, row -> bit(row % 20 < 8) + "," + bit(row % 31 < 9) + ",0");
    table("flips.csv", "a", 100, row -> bit(row % 20 < 8));
    table(
        "levels.csv", "time,a", 600, row -> time(row) + "," + reading(row % 20 < 8 ? -20 : -60, 1));
  }

  private String load(int row) {
    return reading((row < 200 ? 50 : 62) + (row == 90 ? 15 : 0), 1);
  }

  /** Three rise, one falls, one stays, and one sticks and then falls silent. */
  private String sensors(int row) {
    double shift = in(row, 500, 560) ? 4 : 0;
    StringBuilder cells = new StringBuilder();
    for (double sign : new double[] {1, 1, 1, -1, 0}) {
      cells.append(',').append(reading(-60 + sign * shift, 1));
    }
    return cells + "," + (row < 300 ? reading(-60, 1) : row < 480 ? "-60.00" : "");
  }

  private void table(String name, String header, int rows, IntFunction<String> row)
      throws IOException {
    StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
    for (int n = 0; n < rows; n++) {
      text.append(row.apply(n)).append('\n');
    }
    Files.writeString(folder.resolve(name), text);
  }

  /** Sweeps as rtl_power writes them, of which three are missed. */
  private void sweepLog() throws IOException {
    table("band.csv", "", 2 * 400, row -> hop(row / 2 + (row < 700 ? 0 : 3), row % 2));
  }

  private String hop(int sweep, int hop) {
    StringBuilder row = new StringBuilder(STAMP.format(START.plusSeconds(10L * sweep)));
    row.append(", " + (100 + hop) + "000000, " + (101 + hop) + "000000, 62500.00, 64");
    int busy = hop == 0 ? (sweep % 12 < 5 ? 8 : 4) : in(sweep, 250, 280) ? 14 : 2;
    busy += random.nextInt(2) + (sweep == 150 ? 7 : 0);
    String level = "";
    for (int bin = 0; bin < 16; bin++) {
      level = ", " + reading(bin < busy ? -20 : -45, 0.5);
      row.append(level);
    }
    return row + level;
  }

  /** Floats that are not all numbers, a KiwiSDR's WAV file, and a recording in two parts. */
  private void oddCaptures() throws IOException {
    ByteBuffer floats = ByteBuffer.allocate(8 * 20_000).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : samples(20_000, n -> 0.05, n -> 0)) {
      floats.putFloat(floats.position() % 40_000 == 400 ? Float.NaN : (float) value);
    }
    Files.write(folder.resolve("holes.cf32"), floats.array());

    int blocks = 8;
    ByteBuffer wav = ByteBuffer.allocate(36 + blocks * 2074).order(ByteOrder.LITTLE_ENDIAN);
    tag(tag(tag(wav, "RIFF").putInt(wav.capacity() - 8), "WAVE"), "fmt ").putInt(16);
    wav.putShort((short) 1).putShort((short) 2).putInt(12_000).putInt(48_000);
    wav.putShort((short) 4).putShort((short) 16);
    for (int block = 0; block < blocks; block++) {
      tag(wav, "kiwi").putInt(10).putShort((short) 0).putInt(1000).putInt(block * 42_666_667);
      tag(wav, "data").putInt(2048);
      for (double value : samples(512, n -> 500, n -> 0)) {
        wav.putShort((short) value);
      }
    }
    Files.write(folder.resolve("kiwi.wav"), wav.array());

    raw("parts.sigmf-data", samples(2000, n -> 500, n -> 0));
    Files.writeString(
        folder.resolve("parts.sigmf-meta"),
        """
        {"global": {"core:datatype": "ci16_le", "core:version": "1.2.0", "core:sha512": "%s"},
         "captures": [{"core:sample_start": 0}, {"core:sample_start": 1000}],
         "annotations": [{"core:sample_start": 5, "core:sample_count": 9, "core:label": "a"}]}
        """
            .formatted("0".repeat(128)));
  }

  private static ByteBuffer tag(ByteBuffer bytes, String name) {
    name.chars().forEach(letter -> bytes.put((byte) letter));
    return bytes;
  }

  private String reading(double mean, double deviation) {
    return String.format(Locale.ROOT, "%.2f", mean + deviation * random.nextGaussian());
  }

  private static String time(int row) {
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(START.plusMinutes(row));
  }

  private static String bit(boolean set) {
    return set ? "1" : "0";
  }

  private static boolean in(int n, int from, int to) {
    return n >= from && n < to;
  }
}
