package tripwave.report.internal.pages;

import java.util.HashMap;
import java.util.Map;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.text.Units;
import tripwave.analysis.internal.watch.WatchRun;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;

/** The power that a board saw, with its events and its losses. */
final class WatchPage implements Layout {
  private final WatchRun run;
  private final Page page;
  private final Envelope power;
  private final Map<String, PageTable> tables = new HashMap<>();

  WatchPage(WatchRun run) {
    this.run = run;
    page = new Page("watch", run.name(), Axis.samples(run.rate()));
    power = new Envelope(0, run.block());
    tables.put("event", page.table("Events"));
    run.drawOn(power);
  }

  @Override
  public void found(Finding finding) {
    if (!finding.type().equals("alarm")) {
      PageTable table =
          tables.computeIfAbsent(
              finding.type(), type -> page.table(type.equals("loss") ? "Losses" : "Patterns"));
      table.event((double) finding.start(), (double) finding.end(), table.cells(finding));
    }
  }

  @Override
  public Page finish(Result result) {
    page.fact("events", result.whole("events"))
        .fact("length", Units.samples(result.whole("samples"), run.rate()))
        .fact("rate", Units.rate(run.rate()));
    result.conclusion().forEach(page::note);
    return Layout.explained(page, result)
        .add(new LinePanel("Power").unit("dBFS").series("power", power));
  }
}
