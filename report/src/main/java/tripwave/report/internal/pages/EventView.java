package tripwave.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tripwave.analysis.internal.detect.CloseUp;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.SampleTape;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.io.capture.Capture;
import tripwave.model.spectrum.Spectrogram;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.PageTable;

/** An event's first samples at full resolution, beside a normal stretch of the same length. */
final class EventView {
  private static final int MOST_SAMPLES = 1 << 14;
  private static final int LEAST_SAMPLES = 1 << 11;
  private static final int BINS = 64;
  private static final int POINTS = 512;

  private EventView() {}

  /** Returns the plots, or none if the samples are no longer held. */
  static List<JsonLine> of(
      Event event, SampleTape tape, double period, Capture capture, String unit) {
    int length =
        (int)
            Math.max(LEAST_SAMPLES, Math.min(MOST_SAMPLES, 3 * (event.end() - event.start()) / 2));
    long first = Math.max(tape.start(), Math.min(tape.end() - length, event.start() - length / 6));
    if (first + length > tape.end() || first > event.start()) {
      return List.of();
    }
    Map<String, short[]> stretches = new LinkedHashMap<>();
    // The same phase of a framed signal, and otherwise what lies beside the event.
    long apart = period > 0 ? Math.round(Math.ceil(length / period) * period) : length;
    long after = event.end() + length / 6 - first;
    long normal =
        first - apart >= tape.start()
            ? first - apart
            : first
                + (period > 0 ? Math.round(Math.ceil((double) after / period) * period) : after);
    stretches.put("the event, from sample " + first, read(tape, first, length));
    if (normal + length <= tape.end()) {
      stretches.put("normal, from sample " + normal, read(tape, normal, length));
    }
    List<JsonLine> plots = spectrograms(stretches, length, capture, unit);
    CloseUp power =
        CloseUp.lines("Power, in dBFS", "sample of the stretch", 0, (double) length / POINTS);
    stretches.forEach((name, iq) -> power.series(name, power(iq, capture.gainDb())));
    plots.add(PageTable.plot(power));
    return plots;
  }

  private static short[] read(SampleTape tape, long first, int length) {
    short[] iq = new short[2 * length];
    tape.read(first, iq, length);
    return iq;
  }

  /** Both have the event's colour scale. */
  private static List<JsonLine> spectrograms(
      Map<String, short[]> stretches, int length, Capture capture, String unit) {
    List<JsonLine> plots = new ArrayList<>();
    double rate = capture.rate().orElse(1);
    double bottom = (capture.rate().isPresent() ? capture.frequency().orElse(0) : 0) - rate / 2;
    int bins = length > MOST_SAMPLES / 4 ? 2 * BINS : BINS;
    double[] range = null;
    for (Map.Entry<String, short[]> stretch : stretches.entrySet()) {
      HeatMap map = new HeatMap(bins, 0, bins);
      double[] column = new double[bins];
      new Spectrogram(
              bins,
              bins,
              (start, power) -> {
                Arrays.setAll(
                    column, bin -> 10 * Math.log10(power[bin] + 1e-14) - capture.gainDb());
                map.add(column);
              })
          .accept(stretch.getValue(), 0, length);
      range = range == null ? map.naturalRange() : range;
      plots.add(
          PageTable.plot(
              new HeatPanel("Close-up: " + stretch.getKey(), map)
                  .unit("dBFS")
                  .height(170)
                  .range(range[0], range[1])
                  .yAxis(bottom, bottom + rate, unit),
              "sample of the stretch"));
    }
    return plots;
  }

  private static double[] power(short[] iq, double gainDb) {
    double[] decibels = new double[POINTS];
    for (int point = 0; point < POINTS; point++) {
      int from = point * (iq.length / 2) / POINTS;
      int to = (point + 1) * (iq.length / 2) / POINTS;
      double sum = 1;
      for (int word = 2 * from; word < 2 * to; word++) {
        sum += iq[word] * iq[word];
      }
      decibels[point] = 10 * Math.log10(sum / (to - from) / 0x1p30) - gainDb;
    }
    return decibels;
  }
}
