package tripwave.cli.console;

import java.util.function.Supplier;
import tripwave.analysis.Listener;
import tripwave.analysis.internal.text.Units;

/** One line on the terminal that says how far a long job has come. */
public final class ProgressLine implements AutoCloseable {
  private static final long FIRST_DELAY_NANOS = 700_000_000;
  private static final long INTERVAL_NANOS = 200_000_000;
  private static final int BAR_WIDTH = 20;

  private final Console console;
  private final String label;
  private final long total;
  private final String unit;
  private final boolean visible;
  private final long started = System.nanoTime();
  private long due = started + FIRST_DELAY_NANOS;

  ProgressLine(Console console, String label, long total, String unit, boolean ownsProcess) {
    this.console = console;
    this.label = label.length() > 20 ? label.substring(0, 17) + "..." : label;
    this.total = total;
    this.unit = unit;
    this.visible = ownsProcess && Terminal.errorIsTerminal();
  }

  /** States the work done so far. It is cheap enough to call for every block. */
  public void update(long done) {
    if (visible) {
      update(done, () -> "");
    }
  }

  /** Likewise for an analysis, which may have a status to show too. */
  public void update(Listener.Work work) {
    if (visible) {
      update(work.done(), work::status);
    }
  }

  private void update(long done, Supplier<String> more) {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + INTERVAL_NANOS;
      String text = line(done, (now - started) * 1e-9);
      String extra = more.get();
      // The bar gives way, so that the line still fits a terminal.
      console.showProgress(
          extra.isEmpty() ? text : text.replaceFirst("\\[[#-]+] ", "") + "  " + extra);
    }
  }

  String line(long done, double seconds) {
    String speed = Units.prefixed(done / seconds, 3, "") + " " + unit + "/s";
    if (total <= 0) {
      return label + "  " + Units.prefixed((double) done, 3, "") + " " + unit + "  " + speed;
    }
    double share = Math.min(1, (double) done / total);
    int filled = (int) (share * BAR_WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
    String left =
        share > 0 ? "  " + Units.seconds(Math.ceil(seconds / share - seconds)) + " left" : "";
    return label + " [" + bar + "] " + (int) (share * 100) + "%  " + speed + left;
  }

  /** Erases the line. */
  @Override
  public void close() {
    console.showProgress("");
  }
}
