package tripwave.analysis.internal.samples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.io.AtomicFile;
import tripwave.model.scene.Fault;
import tripwave.model.scene.HopperScene;
import tripwave.model.scene.TddScene;

/** Writes seeded captures into a folder. Each method returns the file to open. */
public record SampleCaptures(Path folder) {
  private static final Instant START = Instant.parse("2024-03-21T06:00:00Z");

  /** Returns the scene that {@link #hopper} writes. */
  public static HopperScene hopperScene() {
    return new HopperScene(1, 8, -6, 0);
  }

  /** A TDD link with the five faults of {@link TddScene#paperFaults}. */
  public Path tdd() throws IOException {
    short[] iq = new TddScene(1, TddScene.paperFaults()).next(TddScene.SAMPLES);
    return sigmf("tdd", iq, TddScene.RATE, START, "A synthetic TDD link with five faults");
  }

  /** The same link with a burst in every seventh frame, as an RTL-SDR would save it. */
  public Path cyclic() throws IOException {
    List<Fault> bursts =
        IntStream.range(1, 9)
            .mapToLong(n -> 7L * n * TddScene.FRAME + 3000)
            .mapToObj(at -> new Fault(Fault.Kind.INTERFERING_BURST, at, at + 2000))
            .toList();
    short[] iq = new TddScene(2, bursts).next(TddScene.SAMPLES);
    byte[] bytes = new byte[iq.length];
    for (int n = 0; n < iq.length; n++) {
      bytes[n] = (byte) ((iq[n] >> 8) + 128);
    }
    return write("cyclic.cu8", bytes);
  }

  /** A frequency hopper over a wideband frame. */
  public Path hopper(HopperScene scene) throws IOException {
    return sigmf(
        "hopper", scene.iq(), HopperScene.RATE, START, "A synthetic hopper over a wideband frame");
  }

  /** A remote control's three messages, of twelve pulses each. */
  public Path remote() throws IOException {
    IntToDoubleFunction keyed =
        n -> n >= 100_000 && n % 100_000 < 48_000 && n % 4000 < 1500 ? 6000 : 0;
    return sigmf("remote", carrier(3, 400_000, keyed), 250e3, START, "A synthetic remote control");
  }

  /** A radio that sends in one of two slots of 30 ms. */
  public Path call() throws IOException {
    short[] iq = carrier(4, 240_000, n -> n % 2880 < 1390 ? 6000 : 0);
    return sigmf("call", iq, 48e3, START, "A synthetic call in one time slot");
  }

  /** Receiver 0, 1 or 2 of a carrier that dips each second. Each starts 0.1 s after the last. */
  public Path receiver(int number) throws IOException {
    int late = 1200 * number;
    short[] iq = carrier(5 + number, 120_000, n -> (n + late) % 12_000 < 10_800 ? 3000 : 600);
    Instant start = START.plusMillis(100L * number);
    return sigmf("receiver" + number, iq, 12e3, start, "A synthetic time signal");
  }

  private static short[] carrier(long seed, int samples, IntToDoubleFunction amplitude) {
    Random random = new Random(seed);
    short[] iq = new short[2 * samples];
    for (int n = 0; n < iq.length; n++) {
      double phase = 0.8 * (n >> 1) - (n % 2) * Math.PI / 2;
      iq[n] =
          (short) (amplitude.applyAsDouble(n / 2) * Math.cos(phase) + 200 * random.nextGaussian());
    }
    return iq;
  }

  private Path sigmf(String name, short[] iq, double rate, Instant start, String description)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(2 * iq.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(iq);
    write(name + ".sigmf-data", bytes.array());
    JsonLine global =
        JsonLine.object()
            .put("core:datatype", "ci16_le")
            .put("core:version", "1.2.0")
            .put("core:sample_rate", rate)
            .put("core:description", description);
    JsonLine capture = JsonLine.object().put("core:sample_start", 0).put("core:datetime", start);
    JsonLine metadata =
        JsonLine.object()
            .put("global", global)
            .put("captures", List.of(capture))
            .put("annotations", List.of());
    Path meta = folder.resolve(name + ".sigmf-meta");
    AtomicFile.write(meta, List.of(), metadata + "\n");
    return meta;
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Path path = folder.resolve(name);
    try (AtomicFile file = AtomicFile.create(path, List.of())) {
      file.stream().write(bytes);
      file.commit();
    }
    return path;
  }
}
