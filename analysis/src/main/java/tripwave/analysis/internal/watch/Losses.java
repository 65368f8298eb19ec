package tripwave.analysis.internal.watch;

import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.protocol.MonitorResult.Reducer;

/** Reports and counts all that a watch did not see. */
final class Losses {
  private record Loss(String what, long start, long end, long count) {}

  private final Session session;
  private final Columns<Loss> columns = new Columns<>("loss");
  private long samples;
  private long results;
  private double blindSeconds;
  private long clipped;
  private long ignored;

  Losses(Session session, Timeline timeline, double rate) {
    this.session = session;
    columns
        .key("start", Loss::start)
        .titled("start")
        .key("end", Loss::end)
        .titled("end")
        .key("what", Loss::what)
        .titled("what")
        .key("count", Loss::count)
        .titled("count")
        .key("clock", loss -> timeline.clock(loss.start()))
        .csvOnly("type", loss -> "loss")
        .csvOnly("start_s", loss -> loss.start() / rate)
        .csvOnly("end_s", loss -> loss.end() / rate)
        .described(
            loss ->
                timeline.clock(loss.start())
                    + "  "
                    + switch (loss.what()) {
                      case "samples" -> "the core lost " + Units.count(loss.count(), "sample");
                      case "blind" -> "blind for " + Units.seconds(loss.count() / rate);
                      default ->
                          "the link had no room for "
                              + Units.count(loss.count(), "result")
                              + " of the "
                              + loss.what();
                    }
                    + ", from sample "
                    + loss.start()
                    + " to "
                    + loss.end());
  }

  void ofSamples(long start, long end, long count) {
    samples += count;
    session.found(columns.of(new Loss("samples", start, end, count)));
  }

  void ofResults(Reducer reducer, long start, long end, long count) {
    results += count;
    session.found(columns.of(new Loss(Units.name(reducer), start, end, count)));
  }

  void blind(long start, long end, double seconds) {
    blindSeconds += seconds;
    session.found(columns.of(new Loss("blind", start, end, end - start)));
  }

  void count(long moreClipped, long moreIgnored) {
    clipped += moreClipped;
    ignored += moreIgnored;
    if (moreClipped > 0) {
      session.warn("the converter is clipping; lower the gain in front of it");
    }
  }

  String brief() {
    return Units.prefixed((double) samples, 3, "")
        + " lost, "
        + Units.prefixed((double) results, 3, "")
        + " dropped"
        + (clipped > 0 ? ", clipping" : "");
  }

  String conclude(JsonLine summary) {
    summary
        .put("lost_samples", samples)
        .put("dropped_results", results)
        .put("blind_seconds", Math.rint(1e3 * blindSeconds) / 1e3)
        .put("clipped", clipped)
        .put("ignored_triggers", ignored);
    return "Lost "
        + Units.count(samples, "sample")
        + " and "
        + Units.count(results, "result")
        + (blindSeconds > 0 ? ", and was blind for " + Units.seconds(blindSeconds) : "")
        + (ignored > 0 ? "; " + Units.count(ignored, "trigger") + " found the ring busy." : ".");
  }
}
