package tripwave.io;

import java.util.Locale;
import tripwave.io.capture.Capture;
import tripwave.io.internal.text.Encodings;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.TableHints;

/** The three kinds of input. */
public enum FileKind {
  /** Radio samples, for {@link Capture}. */
  CAPTURE,
  /** Output of rtl_power, hackrf_sweep and their like, for {@link SweepLog}. */
  SWEEP_LOG,
  /** A table or a list of numbers, for {@link tripwave.io.table.Table}. */
  TABLE;

  /** A slow pipe is not made to give more than this before its kind is told. */
  private static final int LEAST_BYTES = 64;

  /** Tells the kind from the name and first bytes, which stay unread. Binary means a capture. */
  public static FileKind of(Input input) {
    return of(input, TableHints.NONE);
  }

  /** Like {@link #of(Input)}, for text that needs hints to be read. */
  public static FileKind of(Input input, TableHints hints) {
    if (Capture.isMarked(input)) {
      return CAPTURE;
    }
    byte[] head = input.peek(LEAST_BYTES, 1 << 16);
    if (head.length == 0) {
      throw new InputException(input, "is empty", "Check that the recording or export worked.");
    }
    if (SweepLog.isMarked(input)) {
      return SWEEP_LOG;
    }
    String name = input.fileName().toLowerCase(Locale.ROOT);
    if (!name.matches("(?s).*\\.(csv|tsv|jsonl?|xlsx?|ods)") && !Encodings.isText(head)) {
      return CAPTURE;
    }
    return SweepLog.isSweepLog(input, hints) ? SWEEP_LOG : TABLE;
  }
}
