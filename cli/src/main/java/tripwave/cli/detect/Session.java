package tripwave.cli.detect;

import java.util.Optional;
import tripwave.cli.console.Console;
import tripwave.cli.engine.EngineOptions;
import tripwave.io.capture.Capture;

/**
 * What one run of {@code detect} offers its method.
 *
 * @param capture what is known of the input; its samples come from the opening and then the command
 * @param profile the method's section of {@code --profile}
 */
public record Session(
    Console console,
    Capture capture,
    Opening opening,
    TuningOptions tuning,
    EngineOptions engine,
    OutputOptions outputs,
    Optional<Profile> profile,
    Findings findings) {
  /** Returns the sample rate, or NaN. */
  public double rate() {
    return capture.rate().orElse(Double.NaN);
  }
}
