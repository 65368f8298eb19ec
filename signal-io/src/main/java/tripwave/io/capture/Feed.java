package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The samples of a live source, and what a slow reader has cost it. */
record Feed(InputStream stream) {
  static Feed open(Layout layout, CaptureHints hints) throws IOException {
    InputStream source = layout.payload.openAt(0);
    Double rate = hints.rate() == null ? layout.rate : hints.rate();
    if (layout.realtime || hints.realtime()) {
      double most = rate == null ? Double.POSITIVE_INFINITY : rate;
      return new Feed(LiveBuffer.start(source, layout.frameBytes(), most));
    }
    return new Feed(
        rate == null ? source : new Pace(source, rate * layout.frameBytes(), System::nanoTime));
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
    return stream instanceof Pace pace ? pace.warnings() : List.of();
  }
}
