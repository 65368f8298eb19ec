package tripwave.io.capture.internal.format;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import tripwave.io.Input;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.PeekStream;

/** The samples of a GNU Radio file as one stream, without the header before each segment. */
final class GnuRadioSegments extends BlockStream {
  private static final int SIGNATURE_BYTES = 16;

  private final Input input;
  private final PeekStream in;
  private final long fileBytes;
  private final ObjLongConsumer<GnuRadioHeader> listener;
  private final Consumer<String> warnings;
  private long position;
  private long sampleBytes;
  private long left;

  /** Gives {@code listener} each header, with the number of sample bytes before it. */
  GnuRadioSegments(
      Input input, ObjLongConsumer<GnuRadioHeader> listener, Consumer<String> warnings) {
    super(input.open());
    this.input = input;
    this.listener = listener;
    this.warnings = warnings;
    fileBytes = input.size().orElse(Long.MAX_VALUE);
    in = new PeekStream(source, input.size().isPresent());
  }

  long sampleBytes() {
    return sampleBytes;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = advance() ? in.read(buffer, offset, (int) Math.min(length, left)) : -1;
    passed(Math.max(count, 0));
    return count;
  }

  @Override
  public long skip(long count) throws IOException {
    return advance() ? passed(in.skip(Math.min(count, left))) : 0;
  }

  private long passed(long count) {
    left -= count;
    position += count;
    sampleBytes += count;
    return count;
  }

  private boolean advance() throws IOException {
    while (left == 0 && in.peek(GnuRadioHeader.FIXED_BYTES).length == GnuRadioHeader.FIXED_BYTES) {
      GnuRadioHeader header = GnuRadioHeader.read(input, in);
      listener.accept(header, sampleBytes);
      position += (long) header.number("strt");
      long stated = Headers.size(input, GnuRadioHeader.NAME, header.number("bytes"));
      long rest = Math.max(0, fileBytes - position);
      // The length is written when a segment ends, so an interrupted one has none.
      boolean open = stated == 0 && !GnuRadioHeader.begins(in.peek(SIGNATURE_BYTES));
      left = open ? rest : Math.min(stated, rest);
      if (stated > rest) {
        warnings.accept(CaptureLayout.endsEarly(stated - rest));
      }
    }
    return left > 0;
  }
}
