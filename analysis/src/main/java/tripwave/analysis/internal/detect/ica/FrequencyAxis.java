package tripwave.analysis.internal.detect.ica;

import java.util.List;
import java.util.Map;
import tripwave.io.capture.Capture;
import tripwave.model.ica.Box;
import tripwave.model.ica.EventKind;

/** Frequencies of cells: in Hz if the capture has a rate, and otherwise in cycles a sample. */
final class FrequencyAxis {
  private final boolean inHertz;
  private final double rate;
  private final double centre;

  FrequencyAxis(Capture capture) {
    inHertz = capture.rate().isPresent();
    rate = capture.rate().orElse(1);
    centre = inHertz ? capture.frequency().orElse(0) : 0;
  }

  List<String> columns() {
    return List.of(key("low"), key("high"), IcaDetection.ALARMS);
  }

  /** The lowest cell is centred on the edge of the band, so only half of it counts. */
  Map<String, Object> details(EventKind kind, Box box) {
    return Map.of(
        key("low"),
        rounded(Math.max(middle(kind, 0), edge(kind, box.lowCell()))),
        key("high"),
        rounded(edge(kind, box.highCell())),
        IcaDetection.ALARMS,
        box.alarms());
  }

  String key(String name) {
    return name + (inHertz ? "_hz" : "_cycles");
  }

  double middle(EventKind kind, int cell) {
    return centre + rate * kind.frequencyOf(cell);
  }

  /** Returns the lower edge of a cell. One past the last cell is allowed. */
  double edge(EventKind kind, int cell) {
    return centre + rate * kind.frequencyOf(cell - 0.5);
  }

  private double rounded(double frequency) {
    return inHertz ? frequency : Math.rint(frequency * 1e4) / 1e4;
  }
}
