package tripwave.analysis.internal;

import java.util.List;
import java.util.Map;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.Setup;
import tripwave.analysis.internal.text.JsonLine;

/** The {@link Result} of a run. */
record RunResult(
    JsonLine summary,
    Setup setup,
    List<Finding> findings,
    List<String> notes,
    List<String> warnings,
    List<String> conclusion)
    implements Result {
  @Override
  public Map<String, Object> values() {
    return summary.values();
  }

  @Override
  public String toString() {
    return summary.toString();
  }
}
