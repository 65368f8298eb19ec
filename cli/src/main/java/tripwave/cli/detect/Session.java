package tripwave.cli.detect;

import java.util.Optional;
import tripwave.cli.console.Console;
import tripwave.cli.engine.EngineOptions;
import tripwave.cli.input.CaptureOptions;
import tripwave.io.capture.Capture;

/**
 * What one run of {@code detect} offers its method.
 *
 * @param capture what is known of the input; its samples come from the opening and then the command
 * @param profile the method's section of {@code --profile}
 */
public record Session(
    Console console,
    CaptureOptions input,
    Capture capture,
    Opening opening,
    TuningOptions tuning,
    EngineOptions engine,
    OutputOptions outputs,
    Optional<Profile> profile,
    Findings findings) {
  /** Opens a further capture with the input's flags. It fails if an output would replace it. */
  public Capture open(String file) {
    Capture other = input.open(console, file);
    try {
      outputs.check(other.files());
    } catch (RuntimeException e) {
      other.close();
      throw e;
    }
    return other;
  }

  /** Returns the sample rate, or NaN. */
  public double rate() {
    return capture.rate().orElse(Double.NaN);
  }
}
