package tripwave.io.capture.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import tripwave.io.Input;
import tripwave.io.internal.BlockStream;

/** Rising byte ranges of an input, read as one stream. */
public record ByteRanges(ByteSource input, List<Range> ranges) implements CaptureLayout.Payload {
  /** The end of a range that runs as far as the input does. */
  public static final long OPEN_END = Long.MAX_VALUE;

  public record Range(long start, long end) {}

  public static ByteRanges of(Input input, long start, long end) {
    return new ByteRanges(ByteSource.of(input), List.of(new Range(start, end)));
  }

  /** Returns where the first range starts. */
  public long start() {
    return ranges.get(0).start();
  }

  /** Returns where the last range ends. */
  public long end() {
    return ranges.get(ranges.size() - 1).end();
  }

  /** Returns no more than the first {@code count} bytes of a single range. */
  public ByteRanges first(long count) {
    return new ByteRanges(
        input, List.of(new Range(start(), start() + Math.min(count, end() - start()))));
  }

  /** Returns how many of the bytes exist, where the input's size is known. */
  public OptionalLong size() {
    OptionalLong limit = input.size();
    return limit.isEmpty()
        ? limit
        : OptionalLong.of(
            ranges.stream()
                .mapToLong(r -> Math.max(0, Math.min(r.end(), limit.getAsLong()) - r.start()))
                .sum());
  }

  @Override
  public InputStream openAt(long offset) throws IOException {
    return new Joined(input.open(), ranges.iterator(), offset);
  }

  private static final class Joined extends BlockStream {
    private final Iterator<Range> ranges;
    private long toSkip;
    private long position;
    private long end;

    Joined(InputStream source, Iterator<Range> ranges, long toSkip) {
      super(source);
      this.ranges = ranges;
      this.toSkip = toSkip;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      while (position >= end) {
        if (!ranges.hasNext()) {
          return -1;
        }
        Range range = ranges.next();
        long passed = Math.min(toSkip, Math.max(0, range.end() - range.start()));
        toSkip -= passed;
        if (range.start() + passed < range.end()) {
          skipUpTo(source, range.start() + passed - position);
          position = range.start() + passed;
          end = range.end();
        }
      }
      int count = source.read(buffer, offset, (int) Math.min(length, end - position));
      position += Math.max(count, 0);
      return count;
    }
  }
}
