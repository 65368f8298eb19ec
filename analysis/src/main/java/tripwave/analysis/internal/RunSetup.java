package tripwave.analysis.internal;

import java.util.Collections;
import java.util.Map;
import tripwave.analysis.Fields;
import tripwave.analysis.Setup;
import tripwave.analysis.internal.text.JsonLine;

/** The {@link Setup} of a run, whose {@code line} holds the settings too. */
public record RunSetup(
    JsonLine line, Fields settings, String heading, Map<String, String> explanation, boolean isLive)
    implements Setup {
  /** Puts the settings into the line. */
  public RunSetup {
    line.put("settings", settings);
    explanation = Collections.unmodifiableMap(explanation);
  }

  @Override
  public Map<String, Object> values() {
    return line.values();
  }

  @Override
  public String toString() {
    return line.toString();
  }
}
