package tripwave.cli.console;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.text.Units;

/**
 * An aligned table for the terminal. Rows either gather with {@link #add} and print as a whole, or
 * print as they are found with {@link #print}.
 */
public final class TextTable {
  private record Column(String title, int width, boolean right) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  /** A table with no columns yet. */
  public TextTable() {}

  /** Adds a left-aligned column at least {@code width} wide. */
  public TextTable left(String title, int width) {
    columns.add(new Column(title, Math.max(width, title.length()), false));
    return this;
  }

  /** Adds a right-aligned column at least {@code width} wide. */
  public TextTable right(String title, int width) {
    columns.add(new Column(title, Math.max(width, title.length()), true));
    return this;
  }

  /** Keeps a row for {@link #toString}, widening the columns to fit it. */
  public TextTable add(Object... cells) {
    List<String> row = texts(cells);
    for (int i = 0; i < row.size(); i++) {
      Column old = columns.get(i);
      columns.set(i, new Column(old.title, Math.max(old.width, row.get(i).length()), old.right));
    }
    rows.add(row);
    return this;
  }

  /** Keeps a finding as a row. The first gives the table its columns, after any that it has. */
  public TextTable add(Finding finding, Object... before) {
    List<Object> cells = new ArrayList<>(List.of(before));
    for (Finding.Cell cell : finding.cells()) {
      if (rows.isEmpty()) {
        columns.add(new Column(cell.title(), cell.title().length(), cell.isFigure()));
      }
      cells.add(cell.text());
    }
    return add(cells.toArray());
  }

  /** Prints a finding at once and forgets it. The first gives the columns, and is headed. */
  public void print(Console console, Finding finding, ToIntFunction<Finding.Cell> width) {
    List<Finding.Cell> cells = finding.cells();
    if (columns.isEmpty()) {
      cells.forEach(
          cell ->
              columns.add(
                  new Column(
                      cell.title(),
                      Math.max(cell.title().length(), width.applyAsInt(cell)),
                      cell.isFigure())));
      console.println(header());
    }
    console.println(line(texts(cells.stream().map(Finding.Cell::text).toArray())));
  }

  /** The titles, unless all are empty, and the added rows. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    if (!header().isEmpty()) {
      lines.add(header());
    }
    rows.forEach(row -> lines.add(line(row)));
    return String.join("\n", lines);
  }

  private String header() {
    return line(columns.stream().map(Column::title).toList());
  }

  private List<String> texts(Object[] cells) {
    if (cells.length != columns.size()) {
      throw new IllegalStateException(cells.length + " cells for " + columns.size() + " columns");
    }
    List<String> texts = new ArrayList<>();
    for (Object cell : cells) {
      texts.add(Units.cell(cell).replace('\n', ' ').replace('\t', ' '));
    }
    return texts;
  }

  private String line(List<String> cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      Column column = columns.get(i);
      String cell = cells.get(i);
      String gap = " ".repeat(Math.max(0, column.width - cell.length()));
      line.append(column.right ? gap : cell).append(column.right ? cell : gap).append("  ");
    }
    return line.toString().stripTrailing();
  }
}
