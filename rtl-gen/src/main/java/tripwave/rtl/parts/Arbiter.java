package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/**
 * Merges streams into a pipeline, a word on each clock. Of those that wait, the first goes.
 *
 * @param valid set with each word, one stage after {@code room} allowed it
 */
public record Arbiter(Value valid, Value word) {
  /** Takes the streams in the order of their priority. */
  public static Arbiter of(String name, List<Stream> streams, Value room) {
    Value ahead = constant(0);
    Value word = constant(0);
    for (Stream stream : streams) {
      stream.ready().drive(room.and(ahead.not()));
      word = word.or(stream.valid().and(ahead.not()).gate(stream.data()));
      ahead = ahead.or(stream.valid());
    }
    return new Arbiter(
        ahead.and(room).atStage(0).asValid().reg(name + "_valid"), word.atStage(0).reg(name));
  }
}
