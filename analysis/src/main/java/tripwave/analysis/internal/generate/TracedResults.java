package tripwave.analysis.internal.generate;

import org.jspecify.annotations.Nullable;
import tripwave.protocol.BitField;

/**
 * The results of a core that gives one for each item or only for edges. A model reports an edge
 * after the item's own value, so each result waits here for the next.
 */
final class TracedResults {
  private final Vectors vectors;
  private final BitField valueField;
  private final BitField positionField;
  private Vectors.@Nullable Word edge;
  private boolean waiting;
  private long position;
  private int value;

  TracedResults(Vectors vectors, BitField valueField, BitField positionField) {
    this.vectors = vectors;
    this.valueField = valueField;
    this.positionField = positionField;
  }

  void add(long position, int value) {
    flush();
    this.position = position;
    this.value = value;
    waiting = true;
  }

  long position() {
    return position;
  }

  /** Returns the latest result, for more fields to be set. */
  Vectors.Word latest() {
    if (edge == null) {
      edge = new Vectors.Word();
    }
    return edge;
  }

  void flush() {
    if (waiting && (edge != null || vectors.isTraced())) {
      vectors.expect(0, latest().put(valueField, value).put(positionField, position));
    }
    waiting = false;
    edge = null;
  }
}
