package tripwave.model.auto;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tripwave.model.kld.Excursion;

/**
 * Finds the disturbances among the excursions of the divergence. One that passes shows twice, a
 * delay apart, and at a phase where the signal is otherwise calm.
 */
final class Shapes {
  private Shapes() {}

  /** Takes excursions in order, in samples, and the spacing and length of the two windows. */
  static List<Anomaly> in(List<Excursion> excursions, long delay, long window) {
    List<Anomaly> shapes = new ArrayList<>();
    Map<Long, List<Excursion>> byPhase = new HashMap<>();
    long slots = Math.max(1, delay / window);
    for (Excursion one : excursions) {
      for (long slot = -1; slot <= Math.min(1, slots - 2); slot++) {
        byPhase
            .computeIfAbsent(
                Math.floorMod(one.peakAt() % delay * slots / delay + slot, slots),
                unused -> new ArrayList<>())
            .add(one);
      }
    }
    for (Excursion one : excursions) {
      List<Excursion> atPhase =
          byPhase.getOrDefault(one.peakAt() % delay * slots / delay, List.of());
      Optional<Excursion> echo =
          atPhase.stream()
              .filter(
                  other -> other.start() < one.end() + delay && other.end() > one.start() + delay)
              .findFirst();
      long rivals = atPhase.stream().filter(other -> other.peak() > one.peak() / 4).count();
      if (echo.isPresent() && rivals <= 4 && one.end() - one.start() < delay) {
        long start = Math.max(0, one.start() - window / 2);
        shapes.add(
            Anomaly.of(
                    start,
                    Math.max(start + window / 2, one.end() - window / 2),
                    Anomaly.What.SHAPE,
                    0)
                .scoring(Math.min(one.peak(), echo.get().peak())));
      }
    }
    return shapes;
  }
}
