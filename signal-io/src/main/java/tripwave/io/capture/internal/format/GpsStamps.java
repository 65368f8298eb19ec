package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.count;

import java.nio.ByteBuffer;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tripwave.io.capture.internal.CaptureLayout;

/** Draws a line through the first steady run of a KiwiSDR's stamps. The opening ones are stale. */
final class GpsStamps {
  private record Stamp(long sample, double second) {}

  private static final double WEEK = 604_800;
  private static final int STAMP_BYTES = 10;
  private static final int NO_FIX = 255;
  private static final int STEADY_STAMPS = 4;
  private static final double TOLERANCE_SECONDS = 1e-3;

  /** The start of GPS time in Unix seconds, less the 18 leap seconds that hold from 2017 on. */
  private static final long EPOCH = 315_964_800 - 18;

  private final double nominalRate;
  private @Nullable Stamp first;
  private @Nullable Stamp last;
  private @Nullable Stamp previous;
  private int run;
  private long jumps;

  GpsStamps(double nominalRate) {
    this.nominalRate = nominalRate;
  }

  /** Takes a {@code kiwi} chunk, which gives the time of {@code sample}. */
  void add(long sample, ByteBuffer chunk) {
    if (chunk.limit() < STAMP_BYTES || Byte.toUnsignedInt(chunk.get(0)) == NO_FIX) {
      return;
    }
    var stamp = new Stamp(sample, chunk.getInt(2) + chunk.getInt(6) * 1e-9);
    boolean steady = previous != null && follows(previous, stamp);
    previous = stamp;
    if (steady && jumps == 0) {
      last = stamp;
      run++;
    } else if (run < STEADY_STAMPS) {
      first = stamp;
      run = 1;
    } else if (!steady) {
      jumps++;
    }
  }

  void complete(CaptureLayout layout) {
    if (first == null || last == null || run < STEADY_STAMPS) {
      layout.warnings.add("it has no steady GPS stamps, so its exact start is unknown");
      return;
    }
    double rate = (double) (last.sample() - first.sample()) / between(first, last);
    double second = first.second() - (double) first.sample() / rate;
    if (!(rate > 0 && Double.isFinite(rate))) {
      return;
    }
    layout.gpsRate = rate;
    layout.gpsSecond = second - WEEK * Math.floor(second / WEEK);
    if (layout.start != null) {
      // The stamps lack the week, which the time in the file's name supplies.
      long weeks = Math.round(((double) (layout.start.getEpochSecond() - EPOCH) - second) / WEEK);
      layout.start = Instant.ofEpochSecond(EPOCH + weeks * (long) WEEK, Math.round(second * 1e9));
    }
    if (jumps > 0) {
      layout.warnings.add(
          "its GPS stamps show "
              + count(jumps, "jump")
              + ", the first after sample "
              + last.sample()
              + "; samples were probably lost there, and later times are off");
    }
  }

  private boolean follows(Stamp before, Stamp after) {
    double expected = (double) (after.sample() - before.sample()) / nominalRate;
    return expected > 0 && Math.abs(between(before, after) - expected) < TOLERANCE_SECONDS;
  }

  private static double between(Stamp before, Stamp after) {
    double seconds = after.second() - before.second();
    return seconds < -WEEK / 2 ? seconds + WEEK : seconds;
  }
}
