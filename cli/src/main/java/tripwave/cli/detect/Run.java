package tripwave.cli.detect;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.Progress;
import tripwave.cli.engine.LinkStatus;
import tripwave.io.capture.Capture;

/** One pass of a detection over the input, and what is said before and after it. */
final class Run {
  private final Session session;
  private final Console console;
  private final Capture capture;
  private final Detection detection;
  private final Warnings warnings;
  private final @Nullable Overview overview;
  private final @Nullable LinkStatus link;
  private long samples;
  private String lastStatus = "";

  Run(Session session, Detection detection, Warnings warnings) {
    this.session = session;
    this.console = session.console();
    this.capture = session.capture();
    this.detection = detection;
    this.warnings = warnings;
    this.overview = session.outputs().wantsReport() ? new Overview(capture) : null;
    this.link = session.engine().link().orElse(null);
  }

  void introduce(String method) {
    console.emit(
        JsonLine.run("detect", detection.engine())
            .put("method", method)
            .put("input", capture.name())
            .put("settings", detection.settings().put("rate", session.rate())));
    String rate = session.rate() > 0 ? Units.prefixed(session.rate(), 7, "S/s") : "rate unknown";
    console.println(capture.name() + ": " + capture.format() + ", " + rate);
    detection.explanation().forEach((name, words) -> console.println(row(name, words)));
    console.println(row("engine", detection.engine()) + "\n");
  }

  /** Gives the detection the whole input, or what came before Ctrl-C. */
  void stream() {
    Opening opening = session.opening();
    boolean live = capture.isLive();
    short[] block = new short[2 * Opening.BLOCK];
    if (link != null) {
      link.start();
    }
    try (Progress progress = console.progress("detect", capture.length().orElse(-1), "samples")) {
      // A live opening cannot be read again, so it is gone through even after Ctrl-C.
      while (!console.stopRequested() || (live && opening.holds(samples))) {
        int count = opening.read(block, samples);
        if (count <= 0) {
          break;
        }
        detection.accept(block, 0, count);
        if (live) {
          detection.flush();
          warnings.printIfMore();
        }
        if (overview != null) {
          overview.accept(block, count);
        }
        samples += count;
        progress.update(samples, this::status);
      }
    }
    detection.finish();
    lastStatus = status();
  }

  void writeReport(Wording wording) {
    if (overview != null && session.outputs().report != null) {
      DetectReport.of(session, detection, overview, wording, samples)
          .write(session.outputs().report, console.repeatCommand());
    }
  }

  void summarise() {
    Findings findings = session.findings();
    JsonLine summary =
        JsonLine.summary()
            .put("samples", samples)
            .put("events", findings.eventCount())
            .put("patterns", findings.patternCount())
            .put("clipped", unlessZero(capture.clipped()))
            .put("not_finite", unlessZero(capture.notFinite()))
            .put("overrun", unlessZero(capture.overrun()));
    String found =
        findings.eventCount() == 0 ? "No events" : Units.count(findings.eventCount(), "event");
    if (findings.patternCount() > 0) {
      found += " and " + Units.count(findings.patternCount(), "pattern");
    }
    console.println(found + " in " + Wording.length(samples, session.rate()) + ".");
    if (link != null) {
      summary.put("link_errors", link.errors());
      console.println("The link: " + lastStatus + ".");
    }
    OptionalLong verified = detection.verifiedWords();
    if (verified.isPresent()) {
      summary.put("verified", true).put("verified_words", verified.getAsLong());
      String words = Units.count(verified.getAsLong(), "output word");
      console.println("Verified " + words + " against the bit-true model.");
    }
    console.emit(summary);
  }

  private String status() {
    return link == null ? "" : link.describe(samples, session.rate(), capture.overrun());
  }

  private static @Nullable Long unlessZero(long count) {
    return count == 0 ? null : count;
  }

  private static String row(String name, String words) {
    return "  " + name + " ".repeat(Math.max(1, 12 - name.length())) + words;
  }
}
