package tripwave.report.internal.plot;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;

/** How the shared x axis is labelled. Positions themselves always count samples or rows. */
public final class Axis {
  private final String counted;
  private final double rate;
  private final @Nullable Envelope clock;

  private Axis(String counted, double rate, @Nullable Envelope clock) {
    this.counted = counted;
    this.rate = rate > 0 ? rate : Double.NaN;
    this.clock = clock;
  }

  /** Row numbers. */
  public static Axis rows() {
    return rows(Double.NaN);
  }

  /** Seconds from the first row; row numbers if the rate is zero or NaN. */
  public static Axis rows(double perSecond) {
    return new Axis("row", perSecond, null);
  }

  /** Seconds from the first sample; sample numbers if the rate is zero or NaN. */
  public static Axis samples(double rate) {
    return new Axis("sample", rate, null);
  }

  /**
   * Clock time, from each row's seconds since 1970, shown with no change of zone. The steps may be
   * uneven. If the times are missing or run backwards, the axis shows row numbers.
   */
  public static Axis clock(Envelope epochSeconds) {
    return new Axis("row", Double.NaN, epochSeconds);
  }

  JsonLine json(Detail detail) {
    return JsonLine.object()
        .put("counted", counted)
        .put("rate", rate)
        .put("clock", clock == null ? null : clock.json(detail));
  }
}
