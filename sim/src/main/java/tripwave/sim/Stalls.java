package tripwave.sim;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Random gaps on both sides of a simulated design.
 *
 * @param seed seeds the gaps, and in Verilator the start-up contents of registers and memories
 * @param idlePercent the share of clocks on which no new input is offered
 * @param stallPercent the share of clocks on which output is refused
 */
public record Stalls(int seed, int idlePercent, int stallPercent) {
  /** Input and output at full rate. */
  public static final Stalls NONE = new Stalls(0, 0, 0);

  /** Validates the fields. */
  public Stalls {
    if (Math.min(seed, Math.min(idlePercent, stallPercent)) < 0 || Math.max(idlePercent, stallPercent) > 99) {
      throw new IllegalArgumentException("the seed must not be negative, and shares must be from 0 to 99");
    }
  }
}
