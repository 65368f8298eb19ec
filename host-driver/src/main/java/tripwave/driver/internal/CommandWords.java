package tripwave.driver.internal;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.SettingException;

/**
 * Cuts a command into a program and its arguments. No shell is involved, so nothing is expanded.
 */
public final class CommandWords {
  private CommandWords() {}

  /** Splits at spaces, except within single or double quotes. */
  public static List<String> of(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (char letter : (command + " ").toCharArray()) {
      if (quote == 0 && Character.isWhitespace(letter)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (quote == 0 ? letter == '\'' || letter == '"' : letter == quote) {
        quote = quote == 0 ? letter : 0;
      } else {
        word.append(letter);
      }
    }
    if (quote != 0 || words.isEmpty()) {
      throw new SettingException(
          "'"
              + command
              + "' is not a command"
              + (quote != 0 ? ": a quote is not closed" : "")
              + "\nGive a program and its arguments.");
    }
    return List.copyOf(words);
  }
}
