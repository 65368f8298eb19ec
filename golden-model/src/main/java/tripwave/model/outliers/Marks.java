package tripwave.model.outliers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of supposed outliers, one at most for each position. */
final class Marks {
  private final @Nullable OutlierKind[] kinds;
  private int count;

  Marks(int length) {
    kinds = new OutlierKind[length];
  }

  Marks copy() {
    Marks copy = new Marks(kinds.length);
    System.arraycopy(kinds, 0, copy.kinds, 0, kinds.length);
    copy.count = count;
    return copy;
  }

  boolean has(int t) {
    return kinds[t] != null;
  }

  @Nullable OutlierKind at(int t) {
    return kinds[t];
  }

  void put(int t, OutlierKind kind) {
    count += has(t) ? 0 : 1;
    kinds[t] = kind;
  }

  void remove(int t) {
    count -= has(t) ? 1 : 0;
    kinds[t] = null;
  }

  int count() {
    return count;
  }

  int[] positions() {
    return IntStream.range(0, kinds.length).filter(this::has).toArray();
  }

  boolean sameAs(Marks other) {
    return Arrays.equals(kinds, other.kinds);
  }
}
