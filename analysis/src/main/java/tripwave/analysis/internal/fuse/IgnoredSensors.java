package tripwave.analysis.internal.fuse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.model.fusion.SensorFault;

/** The sensors that counted as ignorance for a while, with the row on which each fault began. */
final class IgnoredSensors {
  private final List<String> sensors;
  private final Map<SensorFault, Map<Integer, Long>> firstRows = new EnumMap<>(SensorFault.class);

  IgnoredSensors(List<String> sensors) {
    this.sensors = sensors;
  }

  /** Tells whether this is news. */
  boolean add(int sensor, SensorFault fault, long row) {
    return firstRows.computeIfAbsent(fault, unused -> new TreeMap<>()).putIfAbsent(sensor, row)
        == null;
  }

  String warning(int sensor, SensorFault fault, long row) {
    return cause(fault) + ": " + entry(sensor, fault, row);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    firstRows.forEach(
        (fault, rows) -> {
          List<String> entries = new ArrayList<>();
          rows.forEach((sensor, row) -> entries.add(entry(sensor, fault, row)));
          warnings.add(cause(fault) + ": " + Names.some(entries));
        });
    return warnings;
  }

  List<JsonLine> json() {
    List<JsonLine> lines = new ArrayList<>();
    firstRows.forEach(
        (fault, rows) ->
            rows.forEach(
                (sensor, row) ->
                    lines.add(
                        JsonLine.object()
                            .put("sensor", sensors.get(sensor))
                            .put("fault", fault)
                            .put("row", row))));
    return lines;
  }

  private String entry(int sensor, SensorFault fault, long row) {
    boolean later = fault == SensorFault.STUCK || fault == SensorFault.OUTVOTED;
    return sensors.get(sensor) + (later ? " (row " + row + ")" : "");
  }

  private static String cause(SensorFault fault) {
    return switch (fault) {
      case UNTRAINED -> "too few readings in training, so ignored until there are enough";
      case CONSTANT -> "constant in training, so ignored until it moves";
      case STUCK -> "ignored while stuck on one value";
      case OUTVOTED -> "ignored while far from normal, since the others were not";
    };
  }
}
