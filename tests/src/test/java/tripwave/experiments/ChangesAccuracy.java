package tripwave.experiments;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import tripwave.changes.Tcpd;

/** F1 and covering of {@code changes} on the Turing Change Point Dataset, in each of its forms. */
public final class ChangesAccuracy {
  private static final List<String> FLAGS =
      List.of("", "--on float", "--model gaussian", "--model textbook", "--hazard learn");

  private ChangesAccuracy() {}

  public static void main(String[] args) throws IOException {
    List<List<Tcpd>> sets = List.of(Tcpd.realSeries(), Tcpd.otherSeries());
    System.out.printf(
        "| Flags | F1, %d real | Covering | F1, %d others | Covering |%n",
        sets.get(0).size(), sets.get(1).size());
    for (String flags : FLAGS) {
      print(flags.isEmpty() ? "none" : flags, sets, series -> series.changes(flags));
    }
    print("no change at all", sets, series -> List.of());
  }

  private static void print(
      String name, List<List<Tcpd>> sets, Function<Tcpd, List<Integer>> search) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (List<Tcpd> set : sets) {
      Tcpd.Scores scores = Tcpd.score(set, search);
      cells.add(String.format(Locale.ROOT, "%.3f | %.3f", scores.f1(), scores.covering()));
    }
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
