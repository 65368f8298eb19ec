package tripwave.cli.info;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;

/** What is known of a file, both as labelled lines and as a JSON summary. */
final class Facts {
  private final TextTable lines = new TextTable().left("", 0).left("", 0);
  private final JsonLine summary = JsonLine.summary();
  private final List<String> appendices = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Facts add(String label, String text, String key, @Nullable Object value) {
    return text(label, text).json(key, value);
  }

  Facts text(String label, String text) {
    lines.add(label, text);
    return this;
  }

  Facts json(String key, @Nullable Object value) {
    summary.put(key, value);
    return this;
  }

  void append(String block) {
    appendices.add(block);
  }

  void warn(List<String> more) {
    warnings.addAll(more);
  }

  void print(Console console) {
    console.println(lines);
    appendices.forEach(block -> console.println("\n" + block));
    console.emit(summary);
    warnings.forEach(console::warn);
  }
}
