package tripwave.report.internal.plot;

import tripwave.analysis.internal.text.JsonLine;

/** A plot on the report's shared axis. Its data is read only when the report is written. */
public abstract sealed class Panel permits LinePanel, HeatPanel {
  Panel() {}

  abstract JsonLine json(Detail detail);
}
