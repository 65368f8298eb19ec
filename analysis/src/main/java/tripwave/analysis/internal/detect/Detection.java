package tripwave.analysis.internal.detect;

import java.util.Map;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.text.JsonLine;

/** A running detector. It gets every sample, from the first, and tells the {@link Ranking}. */
public interface Detection {
  Engine engine();

  /** Returns the settings by their JSON keys. */
  JsonLine settings();

  /** Returns the settings in words, by topic. */
  Map<String, String> explanation();

  /** Returns this method's section of a profile. */
  JsonLine profile();

  /** Takes up to {@link DetectRun#BLOCK} samples of interleaved I and Q. */
  void accept(short[] iq, int first, int count);

  /** Passes on what the samples so far give. On live input it is called after every block. */
  void flush();

  /** Passes on all the rest, and commits any file of its own. */
  void finish();
}
