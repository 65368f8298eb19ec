package tripwave.io.capture;

import static tripwave.io.internal.Phrases.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts a capture's bad samples, each once, however many readers pass over it. */
final class BadSamples {
  /** The ranges of samples counted so far, from start to end. */
  private final TreeMap<Long, Long> counted = new TreeMap<>();

  private long clipped;
  private long notFinite;
  private int strayBytes;

  /**
   * Takes on the counting of samples from {@code from} on. Returns how many, up to {@code count},
   * are now the caller's to count, or minus how many have been counted before.
   */
  synchronized int claim(long from, int count) {
    Map.Entry<Long, Long> before = counted.floorEntry(from);
    if (before != null && before.getValue() > from) {
      return (int) -Math.min(count, before.getValue() - from);
    }
    Long after = counted.higherKey(from);
    long end = after == null ? from + count : Math.min(after, from + count);
    counted.put(before != null && before.getValue() == from ? before.getKey() : from, end);
    return (int) (end - from);
  }

  synchronized void add(int moreClipped, int moreNotFinite) {
    clipped += moreClipped;
    notFinite += moreNotFinite;
  }

  synchronized void endedWith(int bytes) {
    strayBytes = bytes;
  }

  synchronized long clipped() {
    return clipped;
  }

  synchronized long notFinite() {
    return notFinite;
  }

  synchronized List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (strayBytes > 0) {
      warnings.add(
          "it ends in mid-sample; every whole sample is used, and "
              + count(strayBytes, "byte")
              + " left over");
    }
    if (notFinite > 0) {
      warnings.add(count(notFinite, "sample") + " held NaN or infinity, read as zero");
    }
    if (clipped > 0) {
      warnings.add(
          count(clipped, "sample") + " clipped in scaling to 16 bits; a lower `gain` avoids that");
    }
    return warnings;
  }
}
