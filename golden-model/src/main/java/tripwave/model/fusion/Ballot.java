package tripwave.model.fusion;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.fusion.FusionEvent.Vote;

/** Each sensor's mean and spread over an event. */
final class Ballot {
  private final double[] counts;
  private final double[] sums;
  private final double[] squares;

  Ballot(int sensors) {
    counts = new double[sensors];
    sums = new double[sensors];
    squares = new double[sensors];
  }

  /** Adds a row with a weight of 1, or takes it back with -1. */
  void add(double[] scaled, double weight) {
    for (int sensor = 0; sensor < counts.length; sensor++) {
      double reading = scaled[sensor];
      if (!Double.isNaN(reading)) {
        counts[sensor] += weight;
        sums[sensor] += weight * reading;
        squares[sensor] += weight * reading * reading;
      }
    }
  }

  List<Vote> votes(Change change) {
    List<Vote> votes = new ArrayList<>();
    for (int sensor = 0; sensor < counts.length; sensor++) {
      votes.add(counts[sensor] == 0 ? Vote.SILENT : vote(sensor, change));
    }
    return votes;
  }

  /** A sensor agrees if it is nearer the change than normal. */
  private Vote vote(int sensor, Change change) {
    double mean = sums[sensor] / counts[sensor];
    if (change.direction().along(mean) > (change.shift() > 0 ? change.shift() / 2 : 1)) {
      return mean > 0 ? Vote.ROSE : Vote.FELL;
    }
    double variance = squares[sensor] / counts[sensor] - mean * mean;
    double chance = 3 * Math.sqrt(2 / counts[sensor]);
    boolean varied =
        change.spread() < 1
            ? variance < change.spread()
            : variance > Math.max(change.spread(), 2) + chance;
    return varied ? Vote.VARIED : Vote.UNCHANGED;
  }
}
