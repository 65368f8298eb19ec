package tripwave.driver;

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

/** Takes a core's results in order, on the thread that calls the {@link Device}. */
public interface ResultSink {
  /** Takes {@code count} one-word results from {@code words[from]} on. It may change them. */
  void shortResults(int[] words, int from, int count);

  /** Takes a result of the core's full length. The array is reused. */
  void fullResult(int[] words);
}
