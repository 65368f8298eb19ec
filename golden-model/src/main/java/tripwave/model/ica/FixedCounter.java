package tripwave.model.ica;

import java.util.Arrays;

/** The bit-true histogram: from bins to information. Weights are in halves of an event. */
final class FixedCounter {
  private static final int MANTISSA_BITS = Information.LOG.mantissaBits();
  private static final int FRACTION_BITS = Information.LOG.fractionBits();
  private static final int[] FRACTIONS = Information.LOG.entries();

  private final int[] counts;
  private final int span;
  private int total;

  /** Each bin's information, unless the counts have changed since. */
  private final int[] table;

  private boolean tableIsStale = true;

  FixedCounter(int bins, int spanBits) {
    counts = new int[bins];
    table = new int[bins];
    span = 1 << spanBits;
  }

  /** Counts each event, and then gives its information. */
  void learn(short[] bins, int count, int[] information) {
    for (int n = 0; n < count; ) {
      // The total's logarithm is constant until its mantissa next changes.
      int weight = 2 * (total + 1) + counts.length;
      int step = Math.max(1, Integer.highestOneBit(weight) >> MANTISSA_BITS);
      int sameLog = (step - (weight & (step - 1)) + 1) / 2;
      int stretch = Math.min(count - n, Math.min(sameLog, span - total));
      int totalLog = log2(weight);
      for (int end = n + stretch; n < end; n++) {
        information[n] = totalLog - log2(2 * ++counts[bins[n]] + 1);
      }
      total += stretch;
      halveIfFull();
    }
    tableIsStale = true;
  }

  /** Gives each event's information, and leaves the counts alone. */
  void look(short[] bins, int count, int[] information) {
    if (tableIsStale) {
      Arrays.setAll(table, bin -> log2(2 * total + counts.length) - log2(2 * counts[bin] + 1));
      tableIsStale = false;
    }
    for (int n = 0; n < count; n++) {
      information[n] = table[bins[n]];
    }
  }

  /** Adds fewer events than the span to one bin. */
  void add(int bin, int events) {
    counts[bin] += events;
    total += events;
    halveIfFull();
    tableIsStale = true;
  }

  long[] counts() {
    return Arrays.stream(counts).asLongStream().toArray();
  }

  private void halveIfFull() {
    while (total >= span) {
      total = 0;
      for (int bin = 0; bin < counts.length; bin++) {
        counts[bin] >>= 1;
        total += counts[bin];
      }
    }
  }

  private static int log2(int weight) {
    int zeros = Integer.numberOfLeadingZeros(weight);
    int mantissa = (weight << zeros >>> (31 - MANTISSA_BITS)) & (FRACTIONS.length - 1);
    return ((31 - zeros) << FRACTION_BITS) + FRACTIONS[mantissa];
  }
}
