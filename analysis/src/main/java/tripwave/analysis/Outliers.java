package tripwave.analysis;

import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.outliers.OutliersRequest;
import tripwave.analysis.internal.outliers.OutliersRun;
import tripwave.io.Input;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.occupancy.Band;

/** Finds the outliers in a band's occupancy, or in any series, and forecasts it. */
public final class Outliers extends Analysis<Outliers> {
  /** How outliers are told from the rest. */
  public enum Method {
    /** By an ARMA model that is fitted together with them. */
    ARMA,
    /** By a stand-in for the paper's baseline, which has no model and so no forecast. */
    WAVELET
  }

  private final OutliersRequest own = new OutliersRequest();

  /** Starts with the command's defaults. */
  public Outliers() {}

  /** Chooses a table's column, by name or by number from 0. */
  public Outliers column(String choice) {
    return with(() -> own.column = choice);
  }

  /** Adds a band to measure. The default is all of the input. */
  public Outliers band(Band band) {
    return with(() -> own.bands.add(band));
  }

  /** Also analyses each channel of this width, from a band's low edge. */
  public Outliers channelWidth(double hertz) {
    return with(() -> own.channelWidth = hertz);
  }

  /** Sets the level above which a bin is occupied. The default is just over the noise floor. */
  public Outliers threshold(double decibels) {
    return with(() -> own.threshold = decibels);
  }

  /** Sets how much of a capture makes a value. The default makes about 1,500. */
  public Outliers step(Length length) {
    return with(() -> own.step = length);
  }

  /** Sets the frequency bins across a capture. The default is 64. */
  public Outliers bins(int count) {
    return with(() -> own.bins = count);
  }

  /** Fixes the model's order. The default has the lowest BIC up to ARMA(3,2). */
  public Outliers order(ArmaOrder order) {
    return with(() -> own.order = order);
  }

  /** Sets the statistic that an outlier must reach. The default, about 4, follows the length. */
  public Outliers criticalValue(double value) {
    return with(() -> own.criticalValue = value);
  }

  /** Says whether to look for level shifts too, as by default. */
  public Outliers levelShifts(boolean wanted) {
    return with(() -> own.levelShifts = wanted);
  }

  /** Gives the length of a cycle to take out. By default one is found, if three of it fit. */
  public Outliers season(Length length) {
    own.noSeason = false;
    return with(() -> own.season = length);
  }

  /** Takes out no cycle. */
  public Outliers noSeason() {
    return with(() -> own.noSeason = true);
  }

  /** Chooses the method. The default is ARMA. */
  public Outliers method(Method method) {
    return with(() -> own.method = method);
  }

  /** Predicts this far beyond the last value. */
  public Outliers forecast(Length length) {
    return with(() -> own.forecast = length);
  }

  /** Writes the series to a CSV file, with and without its outliers. */
  public Outliers cleaned(Path file) {
    return with(() -> request.outputs.put("cleaned", file));
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    return new OutliersRun(session, own, only(inputs)).run();
  }
}
