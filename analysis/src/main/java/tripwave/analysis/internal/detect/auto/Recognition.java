package tripwave.analysis.internal.detect.auto;

import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.capture.Capture;
import tripwave.model.auto.Signal;
import tripwave.model.auto.Texture;

/** Keeps what kind of signal was recognised, and puts it into words. */
public final class Recognition {
  private final Session session;
  private final Capture capture;
  private final LongSupplier events;
  private Texture texture = Texture.NOISE;
  private @Nullable Signal signal;
  private double period;

  /** {@code events} says how many have been found so far. */
  public Recognition(Session session, Capture capture, LongSupplier events) {
    this.session = session;
    this.capture = capture;
    this.events = events;
  }

  /** Takes a snapshot of the first samples. */
  void look(short[] iq, int samples) {
    texture = Texture.of(iq, samples);
  }

  /** A band that is empty for a while is still one of bursts. */
  void update(Signal latest) {
    period = latest.period();
    Signal before = signal;
    if (before != null
        && latest.kind() == Signal.Kind.STEADY
        && (before.kind() == Signal.Kind.BURSTS || !capture.isLive())) {
      return;
    }
    signal = latest;
    if (capture.isLive() && (before == null || before.kind() != latest.kind())) {
      session.note("recognised " + words(latest));
      if (before == null && isOdd(latest)) {
        session.note(remark());
      }
    }
  }

  double period() {
    return period;
  }

  public List<String> conclude(JsonLine summary) {
    if (signal == null) {
      return List.of();
    }
    summary
        .put("signal", signal.kind())
        .put("signal_period", signal.period() > 0 ? Math.rint(100 * signal.period()) / 100 : null)
        .put("signal_level_db", Math.rint(10 * level(signal)) / 10)
        .put("unlike_noise", isOdd(signal) ? texture : null);
    String kind = "Recognised " + words(signal) + ".";
    return isOdd(signal)
        ? List.of(kind, Character.toUpperCase(remark().charAt(0)) + remark().substring(1) + ".")
        : List.of(kind);
  }

  /** Bursts are unlike noise too, but they are events. */
  private boolean isOdd(Signal known) {
    return texture != Texture.NOISE
        && (known.kind() == Signal.Kind.STEADY
            || (known.kind() == Signal.Kind.PERIODIC
                && texture == Texture.SWEPT
                && events.getAsLong() == 0
                && known.period() <= 4096));
  }

  private String remark() {
    return "it is unlike noise throughout: "
        + switch (texture) {
          case SWEPT ->
              "its power comes and goes at each frequency, as under a swept or pulsed jammer";
          case CONSTANT ->
              "its amplitude is nearly constant, as that of a carrier, of FM or of a strong jammer is";
          case LINE, NOISE -> "one narrow line holds much of its power, as under a carrier";
        };
  }

  private String words(Signal known) {
    String level = Units.places(level(known), 1) + " dBFS";
    return switch (known.kind()) {
      case PERIODIC ->
          "a signal at "
              + level
              + " that repeats every "
              + Units.samples(Math.round(known.period()), capture.rate().orElse(Double.NaN));
      case BURSTS -> "bursts over a floor at " + level;
      case STEADY ->
          (texture == Texture.NOISE
                  ? "noise, or a steady signal like it, at "
                  : "a steady signal at ")
              + level;
    };
  }

  private double level(Signal known) {
    return known.levelDb() - capture.gainDb();
  }
}
