package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An inferred RAM or ROM with registered reads and at most one write port.
 *
 * <p>Reading a word on the clock that writes it gives an undefined result, as block RAM does. The
 * Verilog makes it X in simulation, so that a design that relies on it fails its tests.
 */
public final class Memory {
  /** A port. A read's {@code data} is its result; a write's is what it stores. */
  record Port(Net clock, Net enable, Net address, Net data, int order) {}

  final String name;
  final String line;
  final int depth;
  final Range range;
  final int order;
  final long @Nullable [] contents;
  final List<Port> reads = new ArrayList<>();
  @Nullable Port write;
  boolean singlePort;

  private final Body body;
  private final Clock defaultClock;

  Memory(Body body, Clock clock, String name, int depth, Range range, long @Nullable [] contents) {
    this.body = body;
    this.defaultClock = clock;
    this.name = name;
    this.line = body.names.claim(name);
    this.depth = depth;
    this.range = range;
    this.contents = contents;
    this.order = body.tick();
    body.memories.add(this);
  }

  /** Stores {@code data} on each clock on which {@code enable} is set. */
  public void write(Value enable, Value address, Value data) {
    if (write != null || contents != null) {
      throw HdlException.here("'" + name + "' cannot take another write port");
    }
    if (!range.contains(data.range())) {
      throw HdlException.here(
          "a value of %s does not fit '%s', which holds %s".formatted(data.range(), name, range));
    }
    Alignment aligned = align(enable, address, data);
    List<Net> nets = aligned.nets();
    write =
        new Port(
            body.clockSignal(clockOf(aligned)), nets.get(0), nets.get(1), nets.get(2), body.tick());
  }

  /** Returns the word at {@code address}, one stage later. */
  public Value read(String resultName, Value address) {
    return read(resultName, address, Value.constant(1));
  }

  /** Returns the word at {@code address}, one stage later; it holds while {@code enable} is low. */
  public Value read(String resultName, Value address, Value enable) {
    Alignment aligned = align(enable, address, Value.constant(0));
    Clock clock = clockOf(aligned);
    Net clockSignal = body.clockSignal(clock);
    Net data = body.declare(Op.MEMORY_READ, resultName, range, List.of());
    reads.add(
        new Port(clockSignal, aligned.nets().get(0), aligned.nets().get(1), data, body.tick()));
    int stage = aligned.isStaged() ? aligned.stage() + 1 : Value.NO_STAGE;
    return new Value(data, clock, stage, false);
  }

  /**
   * Makes this a single-port RAM: while {@code enable} is set it writes {@code data} or reads, by
   * {@code writing}. The result holds until the next read.
   */
  public Value readOrWrite(
      String resultName, Value address, Value enable, Value writing, Value data) {
    int stage = Alignment.of(List.of(address, enable, writing, data)).stage();
    singlePort = true;
    write(enable.and(writing), address.delayedTo(stage), data);
    return read(resultName, address.delayedTo(stage), enable.and(writing.not()));
  }

  int addressWidth() {
    return Range.upTo(depth - 1L).width();
  }

  private Alignment align(Value enable, Value address, Value data) {
    if (!Range.upTo(depth - 1L).contains(address.range())) {
      throw HdlException.here(
          "an address of %s is beyond '%s', which has %d words"
              .formatted(address.range(), name, depth));
    }
    Alignment aligned = Alignment.of(List.of(enable.requireBit(), address, data));
    aligned.nets().forEach(body::requireOwns);
    return aligned;
  }

  private Clock clockOf(Alignment aligned) {
    Clock clock = aligned.clock();
    return clock == null ? defaultClock : clock;
  }
}
