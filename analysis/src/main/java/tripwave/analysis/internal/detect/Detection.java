package tripwave.analysis.internal.detect;

import java.util.List;
import java.util.Map;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.input.SampleOpening;
import tripwave.analysis.internal.text.JsonLine;

/** A running detector. It gets every sample, from the first, and tells the {@link Ranking}. */
public interface Detection {
  Engine engine();

  /** Returns the keys of {@link Event#details}, which become columns of the tables and CSV. */
  List<String> columns();

  /** Returns further such keys, which a CSV file has after all its others. */
  default List<String> lastColumns() {
    return List.of();
  }

  /** Returns the settings by their JSON keys. */
  JsonLine settings();

  /** Returns the settings in words, by topic. */
  Map<String, String> explanation();

  /** Returns the sections of a profile, by their methods. */
  JsonLine profile();

  /** Takes up to {@link DetectRun#BLOCK} samples of interleaved I and Q. */
  void accept(short[] iq, int first, int count);

  /** Passes on what the samples so far give. On live input it is called after every block. */
  void flush();

  /** Passes on all the rest, and commits any file of its own. */
  void finish();

  /** Returns a sample before which no further event will start, as near as can be told. */
  default long settled(long position) {
    return position - SampleOpening.LONGEST;
  }

  /** Returns the spacing at which the signal is known to repeat, or 0. */
  default double period() {
    return 0;
  }

  /** Adds to the summary what was learned on the way, and returns that in sentences. */
  default List<String> conclude(JsonLine summary) {
    return List.of();
  }
}
