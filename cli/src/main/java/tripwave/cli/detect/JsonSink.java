package tripwave.cli.detect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;

/** Findings as JSON Lines. */
record JsonSink(Console console, List<String> columns) implements Findings.Sink {
  @Override
  public void alarm(long start) {
    console.emit(JsonLine.of("alarm").put("start", start));
  }

  @Override
  public void event(Finding event, @Nullable Integer rank) {
    JsonLine line = JsonLine.event(event.start(), event.end()).put("score", event.score());
    columns.forEach(column -> line.put(column, event.details().get(column)));
    console.emit(line.put("rank", rank));
  }

  @Override
  public void pattern(Recurrence pattern) {
    console.emit(
        JsonLine.of("pattern")
            .put("start", pattern.start())
            .put("end", pattern.end())
            .put("score", pattern.strongest().score())
            .put("spacing", pattern.spacing())
            .put("count", pattern.count())
            .put("starts", pattern.members().stream().map(Finding::start).toList()));
  }
}
