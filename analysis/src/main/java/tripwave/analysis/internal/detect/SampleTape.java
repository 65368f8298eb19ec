package tripwave.analysis.internal.detect;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;

/** The latest samples of a stream, in memory and, during a long event, in a temporary file. */
public final class SampleTape implements AutoCloseable {
  private static final int CHUNK = 1 << 16;

  /** 64 MB. */
  private static final int MOST_IN_MEMORY = 256;

  private final Deque<short[]> spare = new ArrayDeque<>();
  private final List<short[]> chunks = new ArrayList<>();
  private final ByteBuffer bytes = ByteBuffer.allocate(4 * CHUNK);
  private final @Nullable Path folder;
  private final LongSupplier room;
  private @Nullable FileChannel file;

  /**
   * The file holds the samples from {@code fileOrigin} up to {@code origin}, and memory the rest.
   */
  private long fileOrigin;

  private long origin;
  private long end;

  /** Takes where to put what memory cannot hold, if anywhere, and the bytes that it may take. */
  SampleTape(@Nullable Path folder, LongSupplier room) {
    this.folder = folder;
    this.room = room;
  }

  /** Returns the first sample that is held. */
  public long start() {
    return fileOrigin;
  }

  public long end() {
    return end;
  }

  void append(short[] iq, int count) {
    for (int done = 0; done < count; ) {
      int filled = (int) (end % CHUNK);
      if (filled == 0) {
        if (chunks.size() == MOST_IN_MEMORY) {
          spill();
        }
        chunks.add(spare.isEmpty() ? new short[2 * CHUNK] : spare.pop());
      }
      int part = Math.min(count - done, CHUNK - filled);
      System.arraycopy(iq, 2 * done, chunks.get(chunks.size() - 1), 2 * filled, 2 * part);
      done += part;
      end += part;
    }
  }

  void forgetBefore(long sample) {
    while (chunks.size() > 1 && origin + CHUNK <= sample) {
      dropOldest();
    }
    if (origin <= sample) {
      close();
    }
  }

  /** Copies samples that are held. */
  public void read(long first, short[] into, int count) {
    Objects.checkFromIndexSize(first - fileOrigin, count, end - fileOrigin);
    for (int done = 0; done < count; ) {
      long at = first + done;
      int offset = (int) (at % CHUNK);
      int part = Math.min(count - done, CHUNK - offset);
      if (at >= origin) {
        System.arraycopy(
            chunks.get((int) ((at - origin) / CHUNK)), 2 * offset, into, 2 * done, 2 * part);
      } else {
        try {
          IOUtils.readFully(
              requireNonNull(file).position(4 * (at - fileOrigin)), bytes.clear().limit(4 * part));
        } catch (IOException e) {
          throw InputException.reading(requireNonNull(folder), e);
        }
        bytes.flip().asShortBuffer().get(into, 2 * done, 2 * part);
      }
      done += part;
    }
  }

  /** Lets go of the file. */
  @Override
  public void close() {
    IOUtils.closeQuietly(file);
    file = null;
    fileOrigin = origin;
  }

  /** If there is no room, the oldest samples are lost, and a clip says so. */
  private void spill() {
    boolean kept =
        folder != null
            && 4 * (origin - fileOrigin + CHUNK) <= room.getAsLong()
            && wroteOldest(folder);
    dropOldest();
    if (!kept) {
      close();
    }
  }

  private boolean wroteOldest(Path in) {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                in.resolve(".tripwave-" + UUID.randomUUID() + ".part"),
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      bytes.clear().asShortBuffer().put(chunks.get(0));
      for (file.position(4 * (origin - fileOrigin)); bytes.hasRemaining(); ) {
        file.write(bytes);
      }
      return true;
    } catch (IOException full) {
      return false;
    }
  }

  private void dropOldest() {
    spare.push(chunks.remove(0));
    origin += CHUNK;
  }
}
