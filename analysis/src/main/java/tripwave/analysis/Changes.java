package tripwave.analysis;

import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.changes.ChangesRequest;
import tripwave.analysis.internal.changes.ChangesRun;
import tripwave.io.Input;

/** Finds where a column of numbers changes its level or its spread. */
public final class Changes extends BocdAnalysis<Changes> {
  private final ChangesRequest own = new ChangesRequest();

  /** Starts with the command's defaults. */
  public Changes() {
    super(0.01);
  }

  /** Chooses the column, by name or by number from 0. The default is the first with values. */
  public Changes column(String choice) {
    return with(() -> own.column = choice);
  }

  /** Sets a deviation too small to be of interest. The default is how far the series wanders. */
  public Changes noise(double deviation) {
    return with(() -> own.noise = deviation);
  }

  /** Gives an alarm at once and each event when it has settled, in flat memory. */
  public Changes realtime(boolean realtime) {
    return with(() -> own.realtime = realtime);
  }

  /** In real time, sets the opening rows that the noise is learned from. The default is 100. */
  public Changes learn(Length rows) {
    return with(() -> own.learn = rows);
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    return new ChangesRun(session, own, bocd, only(inputs)).run();
  }
}
