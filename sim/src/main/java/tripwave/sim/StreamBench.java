package tripwave.sim;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Cache;
import tripwave.sim.internal.SimulatorLink;

/**
 * Runs a design from a test, with random stalls on both sides. The harness also fails if the output
 * breaks the AXI4-Stream rules, or the design one of its own assertions. See {@link Simulator#link}
 * for the ports that the design needs.
 *
 * @param simulator where to run
 * @param design what to run
 */
public record StreamBench(Simulator simulator, Verilog design) {
  /**
   * Feeds {@code input}, and passes all output words to {@code check}. If that throws an {@link
   * AssertionError}, the run is repeated for a waveform, and the error names it and the seed. The
   * system property {@code tripwave.waveforms=false} spares that second run.
   */
  public void run(Stalls stalls, int[] input, Consumer<int[]> check) {
    try {
      check.accept(exchange(stalls, input, null));
    } catch (AssertionError | IOException failure) {
      throw new AssertionError(
          "%s\n  in %s, with %s\n  waveform: %s"
              .formatted(failure.getMessage(), simulator, stalls, record(stalls, input)),
          failure);
    }
  }

  /** Feeds {@code input}, and fails at the first output word that is not the expected one. */
  public void expect(Stalls stalls, int[] input, int[] expected) {
    run(
        stalls,
        input,
        actual -> requireSame(expected, actual, design.widthOf("m_axis_tdata") / 32));
  }

  static void requireSame(int[] expected, int[] actual, int wordsPerResult) {
    int wrong = Arrays.mismatch(expected, actual);
    if (wrong >= 0) {
      throw new AssertionError(
          "word %d of result %d is %s, but should be %s"
              .formatted(
                  wrong % wordsPerResult,
                  wrong / wordsPerResult,
                  show(actual, wrong),
                  show(expected, wrong)));
    }
  }

  private static String show(int[] words, int index) {
    return index < words.length ? "0x%08X".formatted(words[index]) : "absent";
  }

  private String record(Stalls stalls, int[] input) {
    if ("false".equals(System.getProperty("tripwave.waveforms"))) {
      return "not recorded";
    }
    Path waveform = Cache.folder().resolve(design.top() + "-" + stalls.seed() + ".vcd");
    try {
      exchange(stalls, input, waveform);
    } catch (IOException expectedAgain) {
      // The failure that is being recorded.
    }
    return waveform.toString();
  }

  private int[] exchange(Stalls stalls, int[] input, @Nullable Path waveform) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(4 * input.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(input);
    try (SimulatorLink link = simulator.start(design.checked(), stalls, waveform)) {
      byte[] output = link.exchange(bytes.array());
      int[] words = new int[output.length / 4];
      ByteBuffer.wrap(output).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words);
      return words;
    }
  }
}
