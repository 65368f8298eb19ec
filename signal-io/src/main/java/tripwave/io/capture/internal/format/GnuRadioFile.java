package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.Segment;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.capture.internal.name.FileName;
import tripwave.io.internal.BlockStream;
import tripwave.io.internal.PeekStream;

/** What GNU Radio's File Meta Sink writes: headers among the samples, or in a {@code .hdr} file. */
final class GnuRadioFile {
  private static final int MOST_SEGMENTS = 100_000;

  /** A Unix time in a double is this coarse. */
  private static final double LEAST_GAP_SECONDS = 2e-6;

  private final List<Segment> segments = new ArrayList<>();
  private final CaptureLayout layout;
  private @Nullable GnuRadioHeader latest;
  private long latestStart;
  private boolean rateChanges;

  private GnuRadioFile(CaptureLayout layout) {
    this.layout = layout;
  }

  static boolean recognises(Input input, byte[] head) {
    return GnuRadioHeader.begins(head) || headersBeside(input).isPresent();
  }

  static CaptureLayout parse(Input input, CaptureHints hints) throws IOException {
    var name = new FileName(input.fileName());
    if (name.extension().equals("hdr")) {
      Optional<Path> data =
          input.path().map(path -> Path.of(path.toString().replaceFirst("(?i)\\.hdr[.\\w]*$", "")));
      return detached(
          Input.of(
              data.filter(Files::isRegularFile)
                  .orElseThrow(() -> SideFiles.missing(input, quote(name.base())))),
          input,
          hints);
    }
    return GnuRadioHeader.begins(input.peek(GnuRadioHeader.FIXED_BYTES))
        ? inline(input, hints)
        : detached(input, headersBeside(input).orElseThrow(), hints);
  }

  private static Optional<Input> headersBeside(Input input) {
    // Only "x.dat.hdr" belongs to "x.dat"; "x.hdr" belongs to "x".
    return SideFiles.beside(input, "hdr")
        .map(Input::of)
        .filter(file -> new FileName(file.fileName()).base().equals(input.fileName()))
        .filter(file -> GnuRadioHeader.begins(file.peek(GnuRadioHeader.FIXED_BYTES)));
  }

  private static CaptureLayout inline(Input input, CaptureHints hints) throws IOException {
    Set<String> warnings = new CopyOnWriteArraySet<>();
    CaptureLayout.Payload samples =
        offset -> {
          var in = new GnuRadioSegments(input, (header, at) -> {}, warnings::add);
          BlockStream.skipUpTo(in, offset);
          return in;
        };
    GnuRadioHeader first = firstHeader(input);
    SampleFormat format = hints.format() == null ? first.format(input) : hints.format();
    var layout = new CaptureLayout(GnuRadioHeader.NAME, input, format, samples);
    layout.laterWarnings = () -> warnings;
    var file = begin(layout, first);
    if (input.size().isPresent()) {
      try (var in = new GnuRadioSegments(input, file::add, warnings::add)) {
        BlockStream.skipUpTo(in, Long.MAX_VALUE);
        layout.payloadBytes = OptionalLong.of(in.sampleBytes());
      }
    }
    return file.finish();
  }

  private static CaptureLayout detached(Input data, Input headers, CaptureHints hints)
      throws IOException {
    GnuRadioHeader first = firstHeader(headers);
    ByteRanges samples = ByteRanges.of(data, 0, ByteRanges.OPEN_END);
    var file =
        begin(
            CaptureLayout.over(GnuRadioHeader.NAME, data, samples, first.format(headers), hints),
            first);
    file.layout.files.addAll(headers.files());
    try (var in = new PeekStream(headers.open())) {
      for (long at = 0;
          at < Headers.MOST_BYTES
              && in.peek(GnuRadioHeader.FIXED_BYTES).length == GnuRadioHeader.FIXED_BYTES; ) {
        GnuRadioHeader header = GnuRadioHeader.read(headers, in);
        file.add(header, at);
        at += Headers.size(headers, GnuRadioHeader.NAME, header.number("bytes"));
      }
    }
    return file.finish();
  }

  private static GnuRadioHeader firstHeader(Input input) throws IOException {
    return GnuRadioHeader.read(
        input, new PeekStream(new ByteArrayInputStream(input.peek(1 << 12))));
  }

  private static GnuRadioFile begin(CaptureLayout layout, GnuRadioHeader first) {
    layout.channels =
        Headers.channels(
            layout.data,
            GnuRadioHeader.NAME,
            Math.max(1, first.number("size") / layout.format.bytes()));
    var file = new GnuRadioFile(layout);
    file.add(first, 0);
    return file;
  }

  /** A header starts a new segment only if it shows a retune or a gap. */
  private void add(GnuRadioHeader header, long sampleBytes) {
    long start = sampleBytes / layout.frameBytes();
    double rate = header.number("rx_rate");
    Double frequency = CaptureLayout.known(header.number("rx_freq"));
    if (start == 0) {
      segments.clear();
      // The block's default rate is 1.
      layout.rate = rate > 1 ? CaptureLayout.known(rate) : null;
      layout.frequency = frequency;
      layout.start = header.time();
    }
    rateChanges |= layout.rate != null && rate != layout.rate;
    if (segments.size() < MOST_SEGMENTS && (start == 0 || breaks(header, start))) {
      segments.add(
          new Segment(
              start,
              frequency == null ? OptionalDouble.empty() : OptionalDouble.of(frequency),
              Optional.ofNullable(header.time())));
    }
    latest = header;
    latestStart = start;
  }

  private boolean breaks(GnuRadioHeader header, long start) {
    if (latest == null || start == latestStart) {
      return false;
    }
    double rate = latest.number("rx_rate");
    double gap = header.seconds() - latest.seconds() - (double) (start - latestStart) / rate;
    // A header that only continues a segment may repeat its time.
    boolean moved = header.seconds() != latest.seconds();
    return (moved && Math.abs(gap) > Math.max(LEAST_GAP_SECONDS, 2 / rate))
        || Double.compare(header.number("rx_freq"), latest.number("rx_freq")) != 0;
  }

  private CaptureLayout finish() {
    layout.join(segments);
    if (rateChanges) {
      layout.warnings.add("its sample rate changes; all times are worked out from the first");
    }
    return layout;
  }
}
