package tripwave.analysis.internal.outliers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.Outliers;
import tripwave.analysis.internal.Settings;
import tripwave.io.FileKind;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.occupancy.Band;
import tripwave.model.outliers.OutlierSettings;

/** What the caller asked of a search for outliers. */
public final class OutliersRequest {
  public final List<Band> bands = new ArrayList<>();
  public @Nullable String column;
  public @Nullable Double channelWidth;
  public @Nullable Double threshold;
  public @Nullable Length step;
  public @Nullable Integer bins;
  public @Nullable ArmaOrder order;
  public @Nullable Double criticalValue;
  public boolean levelShifts = true;
  public Outliers.Method method = Outliers.Method.ARMA;
  public @Nullable Length forecast;
  public @Nullable Length season;
  public boolean noSeason;

  OutlierSettings settings(@Nullable Path cleaned) {
    if (method == Outliers.Method.WAVELET) {
      String reason = "needs a model, and `method` wavelet has none";
      Settings.refuse("order", order, reason);
      Settings.refuse("forecast", forecast, reason);
      Settings.refuse("cleaned", cleaned, reason);
    }
    OutlierSettings settings = OutlierSettings.DEFAULT.withLevelShifts(levelShifts);
    settings = order == null ? settings : settings.withOrder(order);
    return criticalValue == null ? settings : settings.withCriticalValue(criticalValue);
  }

  /** Refuses the settings that are for other kinds of input. */
  void admit(FileKind kind, String name) {
    if (kind == FileKind.TABLE) {
      String reason = "measures occupancy, and " + name + " is a table";
      Settings.refuse("band", bands, reason);
      Settings.refuse("channelWidth", channelWidth, reason);
      Settings.refuse("threshold", threshold, reason + "\nFor sensitivity, use `criticalValue`.");
    } else {
      Settings.refuse("column", column, "is for tables, and " + name + " is not one\nUse `band`.");
    }
    if (kind != FileKind.CAPTURE) {
      String reason = "is for captures, and " + name + " is not one";
      Settings.refuse("step", step, reason);
      Settings.refuse("bins", bins, reason);
    }
  }
}
