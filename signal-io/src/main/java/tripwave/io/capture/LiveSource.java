package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import tripwave.io.capture.internal.CaptureLayout;

/** The samples of a live source, and what a slow reader has cost it. */
record LiveSource(InputStream stream) {
  static LiveSource open(CaptureLayout layout, CaptureHints hints) throws IOException {
    InputStream source = layout.payload.openAt(0);
    Double rate = hints.rate() == null ? layout.rate : hints.rate();
    if (layout.realtime || hints.realtime()) {
      double most = rate == null ? Double.POSITIVE_INFINITY : rate;
      return new LiveSource(LiveBuffer.start(source, layout.frameBytes(), most));
    }
    return new LiveSource(
        rate == null
            ? source
            : new ReadingPace(source, rate * layout.frameBytes(), System::nanoTime));
  }

  long overrun() {
    return stream instanceof LiveBuffer buffer ? buffer.dropped() : 0;
  }

  List<Gap> gaps() {
    return stream instanceof LiveBuffer buffer ? buffer.gaps() : List.of();
  }

  List<String> warnings() {
    if (stream instanceof LiveBuffer buffer) {
      return buffer.warnings();
    }
    return stream instanceof ReadingPace pace ? pace.warnings() : List.of();
  }
}
