package tripwave.model.auto;

import java.util.Arrays;

/** An envelope cut into whole periods, each into the same frames, as levels in dB. */
final class Fold {
  /** The fewest periods that tell a habit from a chance. */
  static final int FEWEST_PERIODS = 16;

  /** The periods that a frame is judged against. */
  static final int AROUND = 9;

  final Envelope envelope;

  /** In blocks. */
  final double period;

  final int phases;
  final int frames;

  /** The power of each frame, to the last whole one. */
  final float[] power;

  Fold(Envelope envelope, double period, int phases) {
    this.envelope = envelope;
    this.period = period;
    this.phases = phases;
    this.frames = (int) (envelope.length / frame());
    power = new float[frames];
    for (int n = 0; n < frames; n++) {
      power[n] = envelope.between(n * frame(), (n + 1) * frame());
    }
  }

  /** Returns the length of a frame in blocks. */
  double frame() {
    return period / phases;
  }

  int periods() {
    return frames / phases;
  }

  /** Returns the median power at each phase. */
  float[] profile() {
    float[] profile = new float[phases];
    float[] column = new float[periods()];
    for (int phase = 0; phase < phases; phase++) {
      for (int k = 0; k < column.length; k++) {
        column[k] = power[k * phases + phase];
      }
      profile[phase] = Ranks.select(column, column.length, 0.5);
    }
    return profile;
  }

  /** Returns the share of the variance of log power that repeats, rare extremes aside. */
  double repeatingShare() {
    float[] levels = new float[periods() * phases];
    for (int n = 0; n < levels.length; n++) {
      levels[n] = Envelope.decibels(power[n]);
    }
    float low = Ranks.of(levels, 0.03);
    float high = Ranks.of(levels, 0.97);
    double[] sums = new double[phases];
    double squares = 0;
    for (int n = 0; n < levels.length; n++) {
      double level = Math.max(low, Math.min(high, levels[n])) - low;
      sums[n % phases] += level;
      squares += level * level;
    }
    double mean = Arrays.stream(sums).sum() / levels.length;
    double repeating =
        Arrays.stream(sums).map(sum -> Math.pow(sum / periods() - mean, 2)).sum() / phases;
    return repeating / (squares / levels.length - mean * mean + 1e-9);
  }

  /** Returns the mean difference in dB between frames that lie some periods apart. */
  double misfit(int apart) {
    double sum = 0;
    for (int n = apart * phases; n < frames; n++) {
      sum += Math.min(3, Math.abs(Envelope.decibels(power[n] / power[n - apart * phases])));
    }
    return sum / (frames - apart * phases);
  }

  /** Returns the mean of the log power in each period. */
  float[] levels() {
    float[] levels = new float[periods()];
    for (int n = 0; n < levels.length * phases; n++) {
      levels[n / phases] += Envelope.decibels(power[n]) / phases;
    }
    return levels;
  }
}
