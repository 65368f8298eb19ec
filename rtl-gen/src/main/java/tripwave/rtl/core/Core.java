package tripwave.rtl.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * A detector in hardware. From this one description come its bare module, its AXI4-Lite wrapper,
 * its register table and its place in the shell.
 */
public interface Core {
  /** Returns lower-case letters; the module is {@code tw_} and this. A host sees the first four. */
  String name();

  /** Returns the module's header: what it does, and its sizes. */
  String description();

  /** Returns the widths of its streams. */
  Shape shape();

  /** Returns the core's own registers. */
  List<Field> fields();

  /**
   * Builds the datapath in {@code m}, and drives the input's ready. The reset of {@code m} lasts
   * eight clocks or more with steady settings, and comes with every restart.
   */
  Outputs build(Component m, CoreInputs in);

  /**
   * Returns the most results that can still come once {@link CoreInputs#room} has fallen. The
   * result queue is about twice as deep.
   *
   * @param latency the stage of the result, which is the answer if each clock gives one at most
   */
  default int resultsInFlight(int latency) {
    return Math.max(100, latency);
  }

  /**
   * Returns whether input is held back while there is no {@link CoreInputs#room}. A core that says
   * no takes every item, and must itself leave out the results that have no room.
   */
  default boolean waitsForRoom() {
    return true;
  }

  /** Returns the fields of a result by name, for the C header. */
  default Map<String, BitField> resultFields() {
    return Map.of();
  }

  /** Returns how many results make a frame for a DMA engine, until a register says otherwise. */
  default int resultsPerFrame() {
    return 1;
  }

  /** Returns a word that no result can be, and that reads as the end of any open event. */
  default BigInteger restartMark() {
    return Range.unsigned(32 * shape().resultWords()).max();
  }

  /**
   * The widths of a core's streams.
   *
   * @param itemBytes bytes in an input item: a power of two from 2 to 64
   * @param framed whether the input has {@code tlast}
   * @param resultWords 32-bit words in a result; see {@link Frames#FULL_RESULT}
   */
  record Shape(int itemBytes, boolean framed, int resultWords) {
    /** Validates the widths. */
    public Shape {
      if (!List.of(2, 4, 8, 16, 32, 64).contains(itemBytes) || resultWords < 1) {
        throw new IllegalArgumentException(
            "no core can have items of "
                + itemBytes
                + " bytes and results of "
                + resultWords
                + " words");
      }
    }
  }

  /**
   * What a datapath gives. It never stalls: results go to a queue that has room for them.
   *
   * @param resultValid set to queue a result
   * @param result the result, whose stage counts the clocks since {@link CoreInputs#room} allowed
   *     it
   * @param busy set during work that outlasts the result's stage, counted from the last item taken,
   *     or that an action began; it may start two clocks late
   * @param alarm set while the core sees an anomaly, for a light or a trigger pin
   * @param status a value for each status register
   */
  record Outputs(
      Value resultValid, Value result, Value busy, Value alarm, Map<Register, Value> status) {}
}
