package tripwave.analysis.internal.detect;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.capture.Annotation;
import tripwave.io.capture.Capture;
import tripwave.io.capture.Gap;
import tripwave.io.capture.SigmfClips;

/** Writes each event as its own SigMF recording, within a bound on the folder's size. */
public final class Clips {
  private static final int LEAST_MARGIN = 2048;
  private static final double MARGIN_SECONDS = 0.005;

  /** More than the metadata of one clip takes. */
  private static final int METADATA_BYTES = 4096;

  private final Session session;
  private final Capture capture;
  private final String method;
  private final Path folder;
  private final long limit;
  private final SigmfClips writer;
  private final Instant opened = Instant.now();
  private long used;
  private long written;
  private long skipped;

  public Clips(Session session, Capture capture, String method, Path folder, @Nullable Long limit) {
    this.session = session;
    this.capture = capture;
    this.method = method;
    this.folder = folder;
    this.limit = requireNonNullElse(limit, Long.MAX_VALUE);
    Settings.refuse("maxDisk", this.limit > 0 ? null : limit, "must be above 0, got " + limit);
    writer = new SigmfClips(capture, folder);
    used = writer.bytesInFolder();
  }

  Path folder() {
    return folder;
  }

  /** A file that can be read at any place gives its own bytes. */
  boolean needsTape() {
    return !capture.isSeekable();
  }

  long room() {
    return limit - used;
  }

  long margin(Event event) {
    double least = Math.max(LEAST_MARGIN, MARGIN_SECONDS * capture.rate().orElse(0));
    return (long)
        Math.min(
            Excerpts.MOST_MARGIN, Math.max(least, (double) (event.end() - event.start()) / 10));
  }

  /** A clip that cannot be written is counted, and detection goes on. */
  void write(Event event, SampleTape tape, long samples) {
    long start = Math.max(needsTape() ? tape.start() : 0, event.start() - margin(event));
    long end = Math.min(samples, event.end() + margin(event));
    if (end <= start) {
      skipped++;
      session.warn("an event settled too late for its samples to be kept");
      return;
    }

    Annotation annotation =
        Annotations.of(
            event, capture.frequency().orElse(0), Annotations.labelOf(event, method), "");
    if (write(start, end, clockAt(start, samples), annotation, tape::read)
        && start > event.start()) {
      session.warn("there was no room to keep all of a long event, so its clip starts late");
    }
  }

  /** Writes some samples, unless they do not fit or cannot be written. Tells which. */
  public boolean write(
      long start,
      long end,
      Optional<Instant> clock,
      Annotation annotation,
      SigmfClips.Words words) {
    if ((end - start) * writer.bytesEach() + METADATA_BYTES > room()) {
      skipped++;
      session.warn(folder + " has reached `maxDisk`, so clips that do not fit are left out");
      return false;
    }
    SigmfClips.Clip clip = new SigmfClips.Clip(start, end, clock, "tripwave " + method, annotation);
    try {
      used += needsTape() ? writer.write(clip, words) : writer.copy(clip);
      written++;
      return true;
    } catch (InputException e) {
      skipped++;
      session.warn(
          "a clip could not be written in "
              + folder
              + ", and is left out: "
              + (e.getCause() == null ? e : e.getCause()).getMessage());
      return false;
    }
  }

  public String conclude(JsonLine summary) {
    summary.put("clips", written).put("clips_skipped", skipped);
    return "Wrote "
        + Units.count(written, "clip")
        + " to "
        + folder
        + (skipped > 0 ? ", and left out " + skipped + "." : ".");
  }

  /** This machine's clock dates a stream only if that arrives no faster than its own rate. */
  private Optional<Instant> clockAt(long sample, long samples) {
    double rate = capture.rate().orElse(Double.NaN);
    double elapsed = (double) Duration.between(opened, Instant.now()).toMillis() / 1000;
    if (!capture.isLive() || !(elapsed + 1 >= 0.9 * (double) samples / rate)) {
      return Optional.empty();
    }
    long dropped =
        capture.gaps().stream()
            .filter(gap -> gap.position() <= sample)
            .mapToLong(Gap::samples)
            .sum();
    return Optional.of(opened.plusNanos(Math.round(1e9 * (double) (sample + dropped) / rate)));
  }
}
