package tripwave.model.ica;

import java.util.Arrays;

/**
 * Finds steady carriers, such as a receiver's spurs, and how far each stands above its neighbours.
 * One histogram serves every cell, so left alone a carrier is a rare level that lasts for ever.
 */
final class Notches {
  private static final int NEIGHBOURS_EACH_SIDE = 16;
  private static final double LEAST_DB = 3;

  private Notches() {}

  static double[] of(EventKind kind, short[] iq, int samples) {
    double[] power = new double[kind.cells()];
    double[] level = new double[kind.cells()];
    int frames = samples / kind.frame();
    EventValues.Sink sums =
        (values, count, endsFrame) -> {
          for (int cell = 0; cell < count; cell++) {
            power[cell] += Math.exp(values[cell] * (Math.log(10) / 10)) / frames;
            level[cell] += values[cell] / frames;
          }
        };
    new EventValues(kind, new double[kind.cells()], sums).accept(iq, 0, samples);
    Arrays.setAll(power, cell -> EventValues.decibels(power[cell]));

    // A brief burst stands out in mean power alone, and a faint spur between frames of traffic in
    // mean level alone. Neither is to be notched.
    double[] notches = new double[kind.cells()];
    for (int cell = 0; cell < notches.length; cell++) {
      double excess = Math.min(excess(power, cell), excess(level, cell));
      notches[cell] = excess > LEAST_DB ? Math.rint(100 * excess) / 100 : 0;
    }
    return notches;
  }

  private static double excess(double[] decibels, int cell) {
    int from = Math.max(0, cell - NEIGHBOURS_EACH_SIDE);
    int to = Math.min(decibels.length, cell + NEIGHBOURS_EACH_SIDE + 1);
    double[] near = Arrays.copyOfRange(decibels, from, to);
    Arrays.sort(near);
    return decibels[cell] - near[near.length / 2];
  }
}
