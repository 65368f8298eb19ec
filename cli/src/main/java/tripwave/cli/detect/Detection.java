package tripwave.cli.detect;

import java.util.Map;
import java.util.OptionalLong;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.Report;

/** A running detector. It gets every sample, from the first, and tells {@link Findings}. */
public interface Detection extends AutoCloseable {
  /** Returns where it runs, as {@code --on} spells it. */
  String engine();

  /** Returns the {@code settings} of the JSON {@code run} line. */
  JsonLine settings();

  /** Returns the settings in words, by name and in order, for the terminal and the report. */
  Map<String, String> explanation();

  /** Returns this method's section of a profile. */
  JsonLine profile();

  /** Takes up to {@link Opening#BLOCK} samples of interleaved I and Q. */
  void accept(short[] iq, int first, int count);

  /** Passes on what the samples so far give. On live input it is called after every block. */
  void flush();

  /** Passes on all the rest, and commits any file of its own. */
  void finish();

  /** Returns how many output words were compared with the model, under {@code --verify}. */
  OptionalLong verifiedWords();

  /** Adds panels below the report's spectrogram and power, and may mark the spectrogram. */
  void illustrate(Report report, HeatPanel spectrogram);

  @Override
  void close();
}
