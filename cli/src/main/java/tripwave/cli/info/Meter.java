package tripwave.cli.info;

import tripwave.io.capture.SampleFormat;

/** Level, DC offset and clipping of 16-bit words, in terms of the file's own full scale. */
final class Meter {
  /** An 8-bit converter tops out a step under full scale, and a 12-bit one just above this. */
  private static final double BYTE_RAIL = 127.0 / 128;

  private static final double WIDE_RAIL = 0.999;

  private final double fullScale;
  private final int rail;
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
    rail = (int) Math.ceil(fullScale * (format.word().bytes() == 1 ? BYTE_RAIL : WIDE_RAIL));
    floating = format.word().isFloat();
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
    return floating && peakWord > 1.01 * fullScale ? 0 : railed;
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
