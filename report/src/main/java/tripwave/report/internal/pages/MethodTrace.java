package tripwave.report.internal.pages;

import org.jspecify.annotations.Nullable;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Statistic;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.PageTable;

/** What one method made of the rows, for the page. */
final class MethodTrace implements FusionListener {
  private final Method method;
  private final Envelope cusum = new Envelope();
  private final Envelope belief = new Envelope();
  private final Envelope plausibility = new Envelope();
  private final LinePanel panel;
  private @Nullable Decision decision;
  private @Nullable Long firstAlarm;
  private long events;

  MethodTrace(Method method) {
    this.method = method;
    panel = new LinePanel("CUSUM: " + method.label()).height(100).series(method.label(), cusum);
  }

  @Override
  public void onReady(Decision made) {
    decision = made;
    panel.threshold("threshold", made.threshold());
  }

  @Override
  public void onRow(long row, double[] scaled, double value, Statistic statistic) {
    cusum.put(row, value);
    if (method.fusesEvidence()) {
      belief.put(row, statistic.belief());
      plausibility.put(row, statistic.plausibility());
    }
  }

  @Override
  public void onEvent(FusionEvent event) {
    if (events++ == 0) {
      firstAlarm = event.detected();
    }
    panel.point("alarm", (double) event.detected(), decision().threshold());
  }

  Decision decision() {
    if (decision == null) {
      throw new IllegalStateException(method.label() + " has not been trained");
    }
    return decision;
  }

  long events() {
    return events;
  }

  LinePanel cusumPanel() {
    return panel;
  }

  LinePanel beliefPanel() {
    return new LinePanel("Belief in a change (" + method.label() + ")")
        .range(0, 1)
        .height(110)
        .series("belief", belief)
        .band("up to plausibility", belief, plausibility);
  }

  void addRowTo(PageTable table) {
    table.row(method.label(), decision().offset(), decision().threshold(), events, firstAlarm);
  }
}
