package tripwave.auto;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tripwave.support.Cli;
import tripwave.support.Shared;

/** The labelled captures, and their rule for what is right. */
public final class Corpus {
  private static final int MOST_PATTERNS = 5;

  public record Span(double start, double end) {
    double overlap(Span other, double slack) {
      return Math.min(end, other.end + slack) - Math.max(start, other.start - slack);
    }

    double length() {
      return end - start;
    }
  }

  /** A capture with its labels, which an altered copy of it moves. */
  public record Labelled(
      Path file,
      List<String> flags,
      boolean byNearness,
      double tolerance,
      List<Span> truth,
      List<Span> ignored) {
    public Labelled moved(Path copy, double rate, double scale, double cut) {
      UnaryOperator<List<Span>> move =
          spans ->
              spans.stream()
                  .map(span -> new Span((span.start - cut) * scale, (span.end - cut) * scale))
                  .toList();
      return new Labelled(
          copy,
          rate > 0 ? List.of("--rate", Double.toString(rate * scale)) : List.of(),
          byNearness,
          tolerance * Math.max(1, scale),
          move.apply(truth),
          move.apply(ignored));
    }

    public Cli detect(Object... more) {
      return Cli.run(
              Stream.of(List.of("detect", file, "--json"), flags, List.of(more))
                  .flatMap(List::stream)
                  .toArray())
          .succeeded();
    }

    public Grade grade(Cli run) {
      List<Span> events =
          run.events().stream()
              .map(event -> new Span(event.get("start").asLong(), event.get("end").asLong()))
              .sorted(Comparator.comparingDouble(Span::start))
              .toList();
      List<Span> whole = new ArrayList<>();
      for (Span event : events) {
        Span last =
            !whole.isEmpty() && event.start < whole.get(whole.size() - 1).end
                ? whole.remove(whole.size() - 1)
                : event;
        whole.add(new Span(last.start, Math.max(last.end, event.end)));
      }
      List<Span> places = new ArrayList<>(events);
      run.json("pattern")
          .forEach(
              pattern ->
                  pattern
                      .get("starts")
                      .forEach(
                          start -> places.add(new Span(start.asLong(), start.asLong() + 1024.0))));
      boolean found =
          truth.stream()
              .allMatch(span -> byNearness ? isNear(span, places) : isCovered(span, whole));
      long wrong =
          whole.stream()
              .filter(
                  event ->
                      Stream.concat(truth.stream(), ignored.stream())
                          .allMatch(span -> event.overlap(span, tolerance) <= 0))
              .count();
      return new Grade(found && wrong == 0 && run.json("pattern").size() <= MOST_PATTERNS, wrong);
    }

    private boolean isNear(Span span, List<Span> places) {
      return places.stream()
          .anyMatch(
              event ->
                  event.overlap(span, tolerance) > 0
                      && truth.stream()
                          .allMatch(other -> other.equals(span) || event.overlap(other, 0) <= 0));
    }

    private boolean isCovered(Span span, List<Span> events) {
      List<Span> hits = events.stream().filter(event -> event.overlap(span, 0) > 0).toList();
      return hits.size() == 1
          && truth.stream()
              .allMatch(
                  other ->
                      other.equals(span)
                          ? 2 * hits.get(0).overlap(span, 0) >= span.length()
                          : 2 * hits.get(0).overlap(other, 0) <= other.length());
    }
  }

  public record Grade(boolean right, long falseEvents) {}

  private Corpus() {}

  public static List<Labelled> all() throws IOException {
    List<Labelled> all = new ArrayList<>();
    for (JsonNode entry : new ObjectMapper().readTree(Shared.corpus("corpus.json").toFile())) {
      all.add(
          new Labelled(
              Shared.corpus(entry.get("file").asText()),
              entry.get("flags").valueStream().map(JsonNode::asText).toList(),
              entry.get("match").asText().equals("near"),
              entry.get("tolerance").asDouble(),
              spans(entry.get("truth")),
              spans(entry.get("ignore"))));
    }
    return all;
  }

  private static List<Span> spans(JsonNode pairs) {
    return pairs
        .valueStream()
        .map(pair -> new Span(pair.get(0).asDouble(), pair.get(1).asDouble()))
        .toList();
  }
}
