package tripwave.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import tripwave.detect.Child;
import tripwave.support.Cli;

/**
 * Pipes noise whose floor drifts by 10 dB, with a burst every 2^24 samples, into {@code detect} in
 * a small heap. The arguments are the samples, 2e10 by default, and the noise's pole, 0 for white.
 */
public final class Soak {
  private static final int BLOCK = 1 << 20;
  private static final int BLOCKS_A_BURST = 16;

  private Soak() {}

  public static void main(String[] args) throws Exception {
    long blocks = (long) (args.length > 0 ? Double.parseDouble(args[0]) : 2e10) / BLOCK;
    double pole = args.length > 1 ? Double.parseDouble(args[1]) : 0;
    Path out = Files.createTempFile("soak", ".json");
    out.toFile().deleteOnExit();
    Process detect =
        Child.builder(List.of("-Xmx96m"), "detect", "-", "--format=cs8", "--rate=2M", "--json")
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    SplittableRandom random = new SplittableRandom(1);
    float[] normal = new float[1 << 16];
    for (int n = 0; n < normal.length; n++) {
      normal[n] = (float) random.nextGaussian();
    }
    byte[] bytes = new byte[2 * BLOCK];
    float[] last = new float[2];
    try (OutputStream in = detect.getOutputStream()) {
      for (long block = 0; block < blocks; block++) {
        float deviation =
            (float)
                (4
                    * Math.pow(10, 0.5 * (double) block / (double) blocks)
                    * Math.sqrt(1 - pole * pole));
        long bits = 0;
        for (int n = 0; n < bytes.length; n++, bits >>>= 16) {
          bits = n % 4 == 0 ? random.nextLong() : bits;
          last[n & 1] = (float) pole * last[n & 1] + deviation * normal[(int) bits & 0xffff];
          bytes[n] = (byte) ((int) (last[n & 1] + 128.5f) - 128);
        }
        for (int n = BLOCK / 2; block % BLOCKS_A_BURST == 3 && n < BLOCK / 2 + 20_000; n += 2) {
          bytes[n] = (byte) (bytes[n] + (n % 4 == 0 ? 60 : -60));
        }
        in.write(bytes);
        if ((block + 1) % Math.max(1, blocks / 5) == 0) {
          System.out.println(
              (block + 1) * BLOCK
                  + " samples: "
                  + Files.readAllLines(Path.of("/proc/" + detect.pid() + "/status")).stream()
                      .filter(line -> line.startsWith("VmRSS"))
                      .toList());
        }
      }
    }
    List<JsonNode> events = new Cli(detect.waitFor(), Files.readString(out), "").events();
    long planted =
        events.stream()
            .filter(
                event ->
                    Math.abs(
                            event.get("start").asLong() % (BLOCKS_A_BURST * BLOCK)
                                - 3 * BLOCK
                                - BLOCK / 4)
                        < 2000)
            .count();
    System.out.printf(
        "%d of %d bursts, and %d other events%n",
        planted, (blocks + BLOCKS_A_BURST - 4) / BLOCKS_A_BURST, events.size() - planted);
  }
}
