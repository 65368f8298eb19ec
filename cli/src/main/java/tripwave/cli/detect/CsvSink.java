package tripwave.cli.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.io.CsvWriter;

/** Findings as CSV: a row for each event and each pattern. */
final class CsvSink implements Findings.Sink, AutoCloseable {
  private final CsvWriter writer;
  private final List<String> columns;
  private final double rate;

  CsvSink(Path file, List<Path> inputs, List<String> columns, double rate) {
    List<String> header = new ArrayList<>(List.of("start", "end", "score"));
    header.addAll(columns);
    header.addAll(List.of("rank", "start_s", "end_s", "type", "spacing", "count"));
    this.writer = CsvWriter.create(file, inputs, header.toArray(new String[0]));
    this.columns = columns;
    this.rate = rate;
  }

  @Override
  public void event(Finding event, @Nullable Integer rank) {
    row(event.start(), event.end(), event, rank, "event", null, null);
  }

  @Override
  public void pattern(Recurrence pattern) {
    Finding strongest = pattern.strongest();
    row(
        pattern.start(),
        pattern.end(),
        strongest,
        null,
        "pattern",
        pattern.spacing(),
        pattern.count());
  }

  void commit() {
    writer.commit();
  }

  @Override
  public void close() {
    writer.close();
  }

  private void row(
      long start, long end, Finding event, @Nullable Integer rank, @Nullable Object... rest) {
    List<@Nullable Object> cells = new ArrayList<>(List.of(start, end, event.score()));
    columns.forEach(column -> cells.add(event.details().get(column)));
    cells.addAll(Arrays.asList(rank, start / rate, end / rate));
    cells.addAll(Arrays.asList(rest));
    writer.row(cells);
  }
}
