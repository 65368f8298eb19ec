package tripwave.analysis.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Request;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.TunerSettings;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;

/**
 * Opens inputs for a session, which then closes them, guards their files and gives their warnings.
 */
public final class Sources {
  private Sources() {}

  /** Tells the kind of an input, and refuses a capture's hints for one that is text. */
  public static FileKind kindOf(Request request, Input input) {
    CaptureHints hints = request.captureHints;
    boolean declared = hints.format() != null || hints.skipBytes() != null;
    FileKind kind =
        request.kind != null
            ? request.kind
            : declared ? FileKind.CAPTURE : FileKind.of(input, request.tableHints);
    if (kind != FileKind.CAPTURE) {
      String reason =
          "is for captures, and "
              + input.name()
              + " is text\nLeave it out, or give `format` if the file does hold samples.";
      Settings.refuse("rate", hints.rate(), reason);
      Settings.refuse("frequency", hints.frequency(), reason);
      Settings.refuse("channel", hints.channel(), reason);
      Settings.refuse("gain", hints.gain(), reason);
      Settings.refuse("recording", hints.recording(), reason);
      String tuning = hints.tuner().ppm().isPresent() ? "ppm" : "tunerGain";
      Settings.refuse(
          tuning, hints.tuner().equals(TunerSettings.UNCHANGED) ? null : hints.tuner(), reason);
    }
    Settings.refuse(
        "by",
        kind == FileKind.TABLE ? null : request.by,
        "is for tables, and " + input.name() + " is not one");
    return kind;
  }

  /** Does the same, but a log that is also a table is one if a {@code column} was chosen. */
  public static FileKind kindOf(Request request, Input input, @Nullable String column) {
    FileKind kind = kindOf(request, input);
    return kind == FileKind.SWEEP_LOG && column != null && SweepLog.isMarked(input)
        ? FileKind.TABLE
        : kind;
  }

  public static Capture capture(Session session, Input input) {
    return adopt(session, Capture.open(input, session.request().captureHints));
  }

  /** Hands a capture that is already open to the session. */
  public static Capture adopt(Session session, Capture capture) {
    adopt(session, capture::close, capture.files(), capture::warnings);
    return capture;
  }

  public static Table table(Session session, Input input) {
    Table table = Table.open(input, session.request().tableHints);
    adopt(session, table::close, table.files(), table::warnings);
    return table;
  }

  public static SweepRows sweeps(Session session, Input input) {
    SweepLog log = SweepLog.open(input, session.request().tableHints);
    adopt(session, log::close, log.files(), log::warnings);
    return new SweepRows(log);
  }

  private static void adopt(
      Session session, Runnable closer, List<Path> files, Supplier<List<String>> warnings) {
    session.onClose(closer);
    session.outputs().protect(files);
    session.warnOf(warnings);
  }
}
