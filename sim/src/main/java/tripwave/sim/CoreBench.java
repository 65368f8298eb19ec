package tripwave.sim;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.BitField;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;

/**
 * Drives a core from a test, with no shell and no driver: items and results on its AXI4-Stream
 * ports under random stalls, and registers over AXI4-Lite.
 *
 * <p>A test writes a {@link Script} of what to do and what to expect, and runs it.
 */
public final class CoreBench {
  private final Simulator simulator;
  private final Core core;
  private final Supplier<Verilog> design;
  private @Nullable StreamBench bench;
  private final int resultWords;
  private final int dataWords;

  /** Makes a bench. The core is generated and the simulator built on the first run. */
  public CoreBench(Simulator simulator, Core core, Fabric fabric) {
    this(simulator, core, fabric, UnaryOperator.identity());
  }

  /**
   * Makes a bench whose Verilog passes through {@code edit}, to put a netlist in the core's place,
   * say.
   */
  public CoreBench(Simulator simulator, Core core, Fabric fabric, UnaryOperator<Verilog> edit) {
    this.simulator = simulator;
    this.core = core;
    this.design = () -> edit.apply(CoreBenchTop.around(core, fabric));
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
    private record Step(Consumer<int[]> results, IntConsumer value, @Nullable Boolean alarm) {}

    private final IntStream.Builder commands = IntStream.builder();
    private final List<Step> steps = new ArrayList<>();
    private int[] expected = {};
    private boolean mayBeCut;
    private @Nullable Consumer<int[]> judge;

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

    /** Gives the results before the next step's end to a check, for those of no fixed order. */
    public Script check(Consumer<int[]> results) {
      judge = results;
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
      return read(
          register,
          actual -> {
            if (actual != value) {
              throw new AssertionError(register + " is " + actual + ", but should be " + value);
            }
          });
    }

    /** Reads a register at once, and gives its value to a check. */
    public Script read(Register register, IntConsumer value) {
      return step(0, bit(CoreBenchTop.READ) | 4 * register.spec().address(), value);
    }

    /** Fails unless the alarm pin was at this level as the step before ended. */
    public Script alarm(boolean level) {
      Step last = steps.remove(steps.size() - 1);
      steps.add(new Step(last.results(), last.value(), level));
      return this;
    }

    /**
     * Checks each register's value after reset, and that settings keep both ends of their range. It
     * ends with a reset.
     */
    public Script registers() {
      read(CoreRegister.CORE, CoreRegister.codeOf(core.name()));
      read(CoreRegister.ITEM_BYTES, core.shape().itemBytes());
      read(CoreRegister.RESULT_WORDS, resultWords);
      read(CoreRegister.BUSY, 0);
      core.fields().forEach(field -> read(field.register(), (int) field.initial()));
      for (Field field : core.fields()) {
        Register.Access access = field.register().spec().access();
        if (access == Register.Access.SETTING || access == Register.Access.LIVE) {
          for (BigInteger end : List.of(field.range().min(), field.range().max())) {
            write(field.register(), end.intValue()).read(field.register(), end.intValue());
          }
        }
      }
      return reset();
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
      if (bench == null) {
        bench = new StreamBench(simulator, design.get());
      }
      bench.run(stalls, commands.build().toArray(), this::check);
    }

    private Script step(int data, int control, IntConsumer value) {
      commands.add(control);
      IntStream.range(0, dataWords).forEach(word -> commands.add(data));
      int[] whole = expected;
      boolean cut = mayBeCut;
      steps.add(
          new Step(
              judge != null
                  ? judge
                  : actual -> {
                    int length = cut ? Math.min(whole.length, actual.length) : whole.length;
                    StreamBench.requireSame(Arrays.copyOf(whole, length), actual, resultWords);
                  },
              value,
              null));
      expected = new int[0];
      mayBeCut = false;
      judge = null;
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
          Step step = steps.get(number);
          step.results().accept(results.build().toArray());
          step.value().accept(beats[at]);
          if (CoreBenchTop.UNBIDDEN.of(beats[at + resultWords]) == 1) {
            throw new AssertionError("output outlasted a reset, or the core woke unbidden");
          }
          boolean alarm = CoreBenchTop.ALARM.of(beats[at + resultWords]) == 1;
          if (step.alarm() != null && step.alarm() != alarm) {
            throw new AssertionError("the alarm pin should not be " + (alarm ? 1 : 0));
          }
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
