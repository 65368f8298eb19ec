package tripwave.cli.info;

import static tripwave.analysis.internal.text.Units.count;
import static tripwave.analysis.internal.text.Units.number;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;
import tripwave.io.table.Column;
import tripwave.io.table.Table;

/** Describes a table: its rows, its times, and what each column holds. */
final class TableInfo {
  private static final int MOST_SHOWN = 20;
  private static final int DIGITS = 6;

  private TableInfo() {}

  static void describe(Table table, Facts facts, Console console) {
    List<Column> selected = table.selected();
    List<DoubleSummaryStatistics> sums =
        Stream.generate(DoubleSummaryStatistics::new).limit(selected.size()).toList();
    double[] values = new double[selected.size()];
    double first = Double.NaN;
    double last = Double.NaN;
    while (!console.stopRequested() && table.next(values)) {
      double time = table.time();
      first = Double.isNaN(first) ? time : first;
      last = Double.isNaN(time) ? last : time;
      for (int n = 0; n < values.length; n++) {
        if (!Double.isNaN(values[n])) {
          sums.get(n).accept(values[n]);
        }
      }
    }
    long rows = table.row() + 1;
    facts.add("format", "table", "format", "table");
    facts.add(
        "length",
        count(rows, "row") + " of " + count(table.columns().size(), "column"),
        "rows",
        rows);
    if (!Double.isNaN(first)) {
      String start = table.timeLabel(first);
      String end = table.timeLabel(last);
      facts.add("time", start + " to " + end, "start_time", start).json("end_time", end);
    }
    table
        .stepSeconds()
        .ifPresent(step -> facts.add("step", Units.seconds(step), "step_seconds", step));
    facts.add("missing", count(table.missing(), "value"), "missing", table.missing());
    Map<Column, DoubleSummaryStatistics> byColumn = new HashMap<>();
    for (int n = 0; n < values.length; n++) {
      byColumn.put(selected.get(n), sums.get(n));
    }
    listColumns(table.columns(), byColumn, rows, facts);
  }

  private static void listColumns(
      List<Column> columns, Map<Column, DoubleSummaryStatistics> sums, long rows, Facts facts) {
    var text = new TextTable().right("column", 0).left("name", 0).left("holds", 0);
    text.right("least", 0).right("mean", 0).right("greatest", 0).right("missing", 0);
    List<JsonLine> json = new ArrayList<>();
    for (Column column : columns) {
      var entry =
          JsonLine.object()
              .put("index", column.index())
              .put("name", column.name())
              .put("role", column.role());
      Object[] cells = {
        column.index(), column.name(), column.role().name().toLowerCase(Locale.ROOT), "", "", "", ""
      };
      DoubleSummaryStatistics sum = sums.get(column);
      if (sum != null) {
        double mean = sum.getCount() == 0 ? Double.NaN : sum.getAverage();
        entry.put("min", sum.getMin()).put("mean", mean).put("max", sum.getMax());
        entry.put("missing", rows - sum.getCount());
        cells[3] = number(sum.getMin(), DIGITS);
        cells[4] = number(mean, DIGITS);
        cells[5] = number(sum.getMax(), DIGITS);
        cells[6] = rows - sum.getCount();
      }
      json.add(entry);
      if (column.index() < MOST_SHOWN) {
        text.add(cells);
      }
    }
    int hidden = columns.size() - MOST_SHOWN;
    facts
        .json("columns", json)
        .append(text + (hidden > 0 ? "\nand " + hidden + " more, which --json lists" : ""));
  }
}
