package tripwave.analysis.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggestions for mistyped names. */
public final class Spelling {
  private Spelling() {}

  /** The choice that {@code typed} most likely meant, if any is close. */
  public static Optional<String> nearest(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    Optional<String> nearest = Optional.empty();
    int least = word.length() < 6 ? 2 : 3;
    for (String choice : choices) {
      String other = choice.toLowerCase(Locale.ROOT);
      int edits = word.length() >= 3 && other.startsWith(word) ? 1 : edits(word, other);
      if (edits < least) {
        least = edits;
        nearest = Optional.of(choice);
      }
    }
    return nearest;
  }

  /** Insertions, deletions, substitutions and swaps of neighbours that turn one into the other. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitute, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
