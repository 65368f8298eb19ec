package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import tripwave.io.Input;
import tripwave.io.internal.BlockStream;

/** Rising byte ranges of an input, read as one stream. */
record Extents(Input input, List<Range> ranges) implements Layout.Payload {
  /** The end of a range that runs as far as the input does. */
  static final long OPEN_END = Long.MAX_VALUE;

  record Range(long start, long end) {}

  static Extents of(Input input, long start, long end) {
    return new Extents(input, List.of(new Range(start, end)));
  }

  /** Returns how many of the bytes exist, where the input's size is known. */
  OptionalLong size() {
    OptionalLong limit = input.size();
    return limit.isEmpty()
        ? limit
        : OptionalLong.of(
            ranges.stream()
                .mapToLong(r -> Math.max(0, Math.min(r.end(), limit.getAsLong()) - r.start()))
                .sum());
  }

  @Override
  public InputStream openAt(long offset) {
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
