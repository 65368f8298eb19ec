package tripwave.rtl.hdl;

import org.jspecify.annotations.Nullable;

/**
 * An AXI4-Stream. The producer makes it, and the consumer drives {@code ready}.
 *
 * @param data the payload
 * @param valid whether the payload is on offer
 * @param ready whether the consumer takes it
 * @param last the end of a frame, in a stream that has frames
 */
public record Stream(Value data, Value valid, Wire ready, @Nullable Value last) {
  /** Validates that the stream is outside any pipeline, since a stall would break alignment. */
  public Stream {
    valid = valid.requireBit().awaitingStage();
    if (data.stage() != Value.NO_STAGE || valid.stage() != Value.NO_STAGE) {
      throw HdlException.here("a stream's values must have no stage; use unstaged()");
    }
  }

  /** Makes a stream with no frames. */
  public Stream(Value data, Value valid, Wire ready) {
    this(data, valid, ready, null);
  }

  /** Returns whether a word moves on this clock. */
  public Value fires() {
    return valid.and(ready);
  }

  /** Returns the same handshake with another payload. */
  public Stream withData(Value other) {
    return new Stream(other, valid, ready, last);
  }
}
