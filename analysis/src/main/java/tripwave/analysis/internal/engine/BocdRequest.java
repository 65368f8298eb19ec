package tripwave.analysis.internal.engine;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.BocdAnalysis;

/** The form of changepoint detection that the caller asked for. */
public final class BocdRequest {
  public BocdAnalysis.Model model = BocdAnalysis.Model.STUDENT;

  /** Null if it is to be learned. */
  public @Nullable Double hazard;

  public double sensitivity = 1;
  public @Nullable Integer cap;
}
