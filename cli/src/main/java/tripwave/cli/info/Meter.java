package tripwave.cli.info;

import tripwave.io.capture.SampleFormat;

/** Level, DC offset and clipping of 16-bit words, in terms of the file's own full scale. */
final class Meter {
  /** An 8-bit converter tops out a step under full scale, and a 12-bit one just above this. */
  private static final double BYTE_RAIL = 127.0 / 128;

  private static final double WIDE_RAIL = 0.999;

  /** One or two samples may reach a narrower converter's rail by chance. */
  private static final int LEAST_AT_NARROW_RAIL = 3;

  private final double fullScale;

  /** The widths that the converter may have had, rising to that of the stored word. */
  private final int[] widths;

  /** The narrowest of them that holds every word so far, its greatest word, and its rail. */
  private int narrowest = -1;

  private double limit = -1;
  private int rail;
  private final boolean floating;
  private long samples;
  private long railed;
  private double sumI;
  private double sumQ;
  private double energy;
  private long peakPower;
  private int peakWord;

  Meter(SampleFormat format, double gain) {
    fullScale = 32768 * gain;
    floating = format.word().isFloat();
    widths =
        switch (format.word()) {
          case S16 -> new int[] {12, 14, 16};
          case S32 -> new int[] {24, 32};
          default -> new int[] {8 * format.word().bytes()};
        };
    widen();
  }

  void add(short[] iq, int first, int count) {
    long blockI = 0;
    long blockQ = 0;
    long blockEnergy = 0;
    for (int n = first; n < first + count; n++) {
      int i = iq[2 * n];
      int q = iq[2 * n + 1];
      long power = (long) i * i + (long) q * q;
      int word = Math.max(Math.abs(i), Math.abs(q));
      blockI += i;
      blockQ += q;
      blockEnergy += power;
      peakPower = Math.max(peakPower, power);
      peakWord = Math.max(peakWord, word);
      while (word > limit) {
        widen();
      }
      railed += word >= rail ? 1 : 0;
    }
    samples += count;
    sumI += (double) blockI;
    sumQ += (double) blockQ;
    energy += (double) blockEnergy;
  }

  long samples() {
    return samples;
  }

  /** Floats that go well past 1 have no rail to hit. */
  long clipped() {
    boolean chance = isNarrow() && railed < LEAST_AT_NARROW_RAIL;
    return chance || (floating && peakWord > 1.01 * fullScale) ? 0 : railed;
  }

  /** Tells whether all the samples fit in fewer bits than they are stored in. */
  boolean isNarrow() {
    return narrowest < widths.length - 1;
  }

  int bits() {
    return widths[narrowest];
  }

  private void widen() {
    narrowest++;
    double top = Math.scalb(fullScale, bits() - widths[widths.length - 1]);
    rail = (int) Math.ceil(top * (bits() == Byte.SIZE ? BYTE_RAIL : WIDE_RAIL));
    limit = isNarrow() ? top : Double.POSITIVE_INFINITY;
    railed = 0;
  }

  double meanDb() {
    return decibels(energy / (double) samples);
  }

  double peakDb() {
    return decibels((double) peakPower);
  }

  double offsetI() {
    return sumI / (double) samples / fullScale;
  }

  double offsetQ() {
    return sumQ / (double) samples / fullScale;
  }

  private double decibels(double power) {
    return 10 * Math.log10(power) - 20 * Math.log10(fullScale);
  }
}
