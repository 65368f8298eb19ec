package tripwave.analysis;

import java.util.Map;

/** What an analysis settled before its first finding. Its values are the command's run line. */
public interface Setup extends Fields {
  /** Returns the settings in force, whether they were given or learned. */
  Fields settings();

  /** Returns a line that names the input. */
  String heading();

  /** Returns the main settings in words, by topic, with where each came from. */
  Map<String, String> explanation();

  /** Tells whether findings go out as they come, because the input may never end. */
  boolean isLive();
}
