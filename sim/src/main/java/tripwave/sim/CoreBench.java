package tripwave.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import tripwave.protocol.BitField;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;

/**
 * Drives a core from a test, with no shell and no driver: items and results on its AXI4-Stream
 * ports under random stalls, and registers over AXI4-Lite.
 *
 * <p>A test writes a {@link Script} of what to do and what to expect, and runs it.
 */
public final class CoreBench {
  private final StreamBench bench;
  private final int resultWords;
  private final int dataWords;

  /** Generates the core. The simulator is built on the first run, and cached. */
  public CoreBench(Simulator simulator, Core core, Fabric fabric) {
    this.bench = new StreamBench(simulator, CoreBenchTop.around(core, fabric));
    this.resultWords = core.shape().resultWords();
    this.dataWords = CoreBenchTop.dataWords(core);
  }

  /** Starts an empty script, for a core that has just been reset. */
  public Script script() {
    return new Script();
  }

  /**
   * Commands in order. Every result must be expected: each step other than an item ends by waiting
   * until the core is quiet, and then checks the results since the step before.
   */
  public final class Script {
    private record Step(Consumer<int[]> results, IntConsumer value) {}

    private final IntStream.Builder commands = IntStream.builder();
    private final List<Step> steps = new ArrayList<>();
    private int[] expected = {};
    private boolean mayBeCut;

    private Script() {}

    /**
     * Offers items, each in as many words as it needs. With {@code endsFrame}, the last has {@code
     * tlast}.
     */
    public Script items(int[] items, boolean endsFrame) {
      for (int n = 0; n < items.length; n += dataWords) {
        boolean last = endsFrame && n + dataWords == items.length;
        commands.add(bit(CoreBenchTop.ITEM) | (last ? bit(CoreBenchTop.LAST) : 0));
        Arrays.stream(items, n, n + dataWords).forEach(commands);
      }
      return this;
    }

    /** Expects these results, as whole records of words, before the next step ends. */
    public Script expect(int[] words) {
      expected = IntStream.concat(Arrays.stream(expected), Arrays.stream(words)).toArray();
      return this;
    }

    /** Lets the next step, a restart or reset in mid-stream, cut the expected results short. */
    public Script mayBeCut() {
      mayBeCut = true;
      return this;
    }

    /** Writes a register at once, while earlier items may still be in flight. */
    public Script write(Register register, int value) {
      return step(value, bit(CoreBenchTop.WRITE) | 4 * register.spec().address(), ignored -> {});
    }

    /** Reads a register at once, and fails unless it holds {@code value}. */
    public Script read(Register register, int value) {
      return step(
          0,
          bit(CoreBenchTop.READ) | 4 * register.spec().address(),
          actual -> {
            if (actual != value) {
              throw new AssertionError(register + " is " + actual + ", but should be " + value);
            }
          });
    }

    /** Raises reset for one clock, while earlier items may still be in flight. */
    public Script reset() {
      return step(0, bit(CoreBenchTop.RESET), ignored -> {});
    }

    /** Waits until the core is quiet. */
    public Script drain() {
      return drain(ignored -> {});
    }

    /** Waits likewise, and gives the clocks that offering items took since the last drain. */
    public Script drain(IntConsumer clocks) {
      return step(0, 0, clocks);
    }

    /** Runs the script, once. A failure names the first wrong word, the seed and a waveform. */
    public void run(Stalls stalls) {
      drain();
      bench.run(stalls, commands.build().toArray(), this::check);
    }

    private Script step(int data, int control, IntConsumer value) {
      commands.add(control);
      IntStream.range(0, dataWords).forEach(word -> commands.add(data));
      int[] whole = expected;
      boolean cut = mayBeCut;
      steps.add(
          new Step(
              actual -> {
                int length = cut ? Math.min(whole.length, actual.length) : whole.length;
                StreamBench.requireSame(Arrays.copyOf(whole, length), actual, resultWords);
              },
              value));
      expected = new int[0];
      mayBeCut = false;
      return this;
    }

    private void check(int[] beats) {
      int at = 0;
      for (int number = 0; number < steps.size(); number++) {
        IntStream.Builder results = IntStream.builder();
        for (; at < beats.length && beats[at + resultWords] == 0; at += resultWords + 1) {
          Arrays.stream(beats, at, at + resultWords).forEach(results);
        }
        try {
          steps.get(number).results().accept(results.build().toArray());
          steps.get(number).value().accept(beats[at]);
        } catch (AssertionError wrong) {
          throw new AssertionError("at step " + number + ", " + wrong.getMessage(), wrong);
        }
        at += resultWords + 1;
      }
      StreamBench.requireSame(
          new int[0], Arrays.copyOfRange(beats, at, beats.length), resultWords + 1);
    }

    private static int bit(BitField field) {
      return 1 << field.low();
    }
  }
}
