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
import tripwave.protocol.Frames;

/** Turns the words of results frames back into results, which may span frames. */
final class ResultAssembler {
  private final int[] record;
  private int filled;

  ResultAssembler(int resultWords) {
    record = new int[resultWords];
  }

  void accept(int[] words, int count, ResultSink sink) {
    for (int n = 0; n < count; ) {
      if (filled == 0 && Frames.FULL_RESULT.of(words[n]) == 0) {
        int first = n;
        while (n < count && Frames.FULL_RESULT.of(words[n]) == 0) {
          n++;
        }
        sink.shortResults(words, first, n - first);
      } else {
        record[filled++] = words[n++];
        if (filled == record.length) {
          filled = 0;
          sink.fullResult(record);
        }
      }
    }
  }
}
