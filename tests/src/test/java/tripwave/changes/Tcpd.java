package tripwave.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import tripwave.support.Shared;

/**
 * A series of the Turing Change Point Dataset, with the measures of van den Burg and Williams.
 *
 * @param marks for each of the data set's annotators, the rows at which a segment starts
 */
public record Tcpd(String name, List<Double> values, List<TreeSet<Integer>> marks) {
  private static final int MARGIN = 5;

  /** Means over some series. */
  public record Scores(double f1, double covering) {}

  /** Returns the 24 series that are real and complete. */
  public static List<Tcpd> realSeries() throws IOException {
    return load(true);
  }

  /** Returns the five synthetic series, and the real one that has gaps. */
  public static List<Tcpd> otherSeries() throws IOException {
    return load(false);
  }

  /** Scores the changes that {@code search} finds in each series. */
  public static Scores score(List<Tcpd> all, Function<Tcpd, List<Integer>> search) {
    double f1 = 0;
    double covering = 0;
    for (Tcpd series : all) {
      List<Integer> found = search.apply(series);
      f1 += series.f1(found);
      covering += series.covering(found);
    }
    return new Scores(f1 / all.size(), covering / all.size());
  }

  /** Returns the rows that {@code tripwave changes} finds with these flags. */
  public List<Integer> changes(String flags) {
    return ChangesCommandTest.starts(
        ChangesCommandTest.changes(Shared.data("tcpd/" + name + ".json"), flags));
  }

  private static List<Tcpd> load(boolean real) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode annotations = mapper.readTree(Shared.data("tcpd/annotations.json").toFile());
    List<Tcpd> all = new ArrayList<>();
    for (var entry : annotations.properties()) {
      String name = entry.getKey();
      var file = Shared.data("tcpd").resolve(name + ".json");
      if (Files.exists(file) && real != name.matches("quality_control_.*|uk_coal_employ")) {
        JsonNode raw = mapper.readTree(file.toFile()).at("/series/0/raw");
        List<TreeSet<Integer>> marks =
            entry
                .getValue()
                .valueStream()
                .map(rows -> withZero(rows.valueStream().map(JsonNode::asInt).toList()))
                .toList();
        all.add(new Tcpd(name, raw.valueStream().map(JsonNode::asDouble).toList(), marks));
      }
    }
    return all;
  }

  /** Returns F1, with precision against all annotators together and recall averaged over them. */
  private double f1(List<Integer> changes) {
    TreeSet<Integer> found = withZero(changes);
    TreeSet<Integer> union = withZero(marks.stream().flatMap(Collection::stream).toList());
    double precision = matches(union, found) / found.size();
    double recall =
        marks.stream().mapToDouble(m -> matches(m, found) / m.size()).sum() / marks.size();
    return 2 * precision * recall / (precision + recall);
  }

  /** Returns how well the found segments cover each annotator's, on average. */
  private double covering(List<Integer> changes) {
    TreeSet<Integer> found = withZero(changes);
    double sum = 0;
    for (TreeSet<Integer> marked : marks) {
      for (int start : marked) {
        int end = endOf(start, marked);
        double best = 0;
        for (int from : found) {
          int to = endOf(from, found);
          double overlap = Math.min(end, to) - Math.max(start, from);
          best = Math.max(best, overlap / (Math.max(end, to) - Math.min(start, from)));
        }
        sum += best * (end - start);
      }
    }
    return sum / values.size() / marks.size();
  }

  private int endOf(int start, TreeSet<Integer> starts) {
    return starts.higher(start) == null ? values.size() : starts.higher(start);
  }

  private static double matches(TreeSet<Integer> marked, TreeSet<Integer> found) {
    TreeSet<Integer> unused = new TreeSet<>(found);
    for (int row : marked) {
      unused.subSet(row - MARGIN, true, row + MARGIN, true).stream()
          .min(Comparator.comparingInt(candidate -> Math.abs(candidate - row)))
          .ifPresent(unused::remove);
    }
    return found.size() - unused.size();
  }

  private static TreeSet<Integer> withZero(List<Integer> rows) {
    TreeSet<Integer> starts = new TreeSet<>(rows);
    starts.add(0);
    return starts;
  }
}
