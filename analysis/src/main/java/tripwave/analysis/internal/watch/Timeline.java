package tripwave.analysis.internal.watch;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import tripwave.driver.AdcListener;

/**
 * Numbers the converter's samples from the start of the watch, lost ones included, and dates them.
 * Across a reconnection the number comes from the host's clock.
 */
final class Timeline {
  private static final long RATE_NANOS = 1_000_000_000;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
          .withZone(ZoneId.systemDefault());

  private double rate = Double.NaN;
  private double measured = Double.NaN;
  private boolean started;
  private boolean connected;
  private boolean running;

  /** The board's own count less the watch's, in its low bits. */
  private int boardOffset;

  private long offset;
  private long latest;
  private Instant latestAt = Instant.now();
  private long markedSample;
  private long markedNanos;

  void setRate(double samplesPerSecond) {
    rate = samplesPerSecond;
  }

  /** The core is about to restart, and count its positions from 0. */
  void restart() {
    running = false;
  }

  /** The board's own count may have begun again. */
  void disconnect() {
    connected = false;
  }

  void status(AdcListener.Status status) {
    Instant now = Instant.now();
    if (!connected) {
      double blind = started && rate > 0 ? seconds(latestAt, now) * rate : 0;
      latest += Math.round(blind);
      boardOffset = status.origin() - (int) latest;
      started = true;
      connected = true;
    }
    if (!running) {
      offset = latest + Integer.toUnsignedLong(status.origin() - boardOffset - (int) latest);
      markedSample = offset;
      markedNanos = System.nanoTime();
      running = true;
    }
    latest = Math.max(latest, sampleAt(status.position()));
    latestAt = now;
    long nanos = System.nanoTime() - markedNanos;
    if (nanos >= RATE_NANOS) {
      measured = 1e9 * (double) (latest - markedSample) / (double) nanos;
      markedSample = latest;
      markedNanos += nanos;
    }
  }

  /** Samples were lost, so later positions stand for later samples. */
  void skip(long samples) {
    offset += samples;
  }

  /** Returns the sample at one of the core's positions since its last gap. */
  long sampleAt(long position) {
    return offset + position;
  }

  /** Returns how many samples there had been at the last status. */
  long latest() {
    return latest;
  }

  Instant latestAt() {
    return latestAt;
  }

  /** Returns the samples that have lately come in each of the host's seconds, or NaN. */
  double measuredRate() {
    return measured;
  }

  Instant timeOf(long sample) {
    return latestAt.plusNanos(Math.round(1e9 * (double) (sample - latest) / rate));
  }

  String clock(long sample) {
    return CLOCK.format(timeOf(sample));
  }

  static double seconds(Instant from, Instant to) {
    return 1e-9 * (double) Duration.between(from, to).toNanos();
  }
}
