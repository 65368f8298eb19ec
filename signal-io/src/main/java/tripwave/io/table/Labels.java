package tripwave.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A column that may say whose each row is, with a number for each label that it has held. */
final class Labels {
  /** A column with more labels than this names no series. */
  static final int MOST = 10_000;

  final Column column;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private char[] byRow = new char[0];

  Labels(Column column) {
    this.column = column;
  }

  /** Labels that differ only in letter case are one. */
  void add(int row, String text) {
    if (isOverfull()) {
      return;
    }
    int number =
        numbers.computeIfAbsent(
            text.toLowerCase(Locale.ROOT),
            unused -> {
              texts.add(text);
              return texts.size() - 1;
            });
    if (number > 0) {
      byRow = row < byRow.length ? byRow : Arrays.copyOf(byRow, row + row / 2 + 16);
      byRow[row] = (char) number;
    }
  }

  boolean isOverfull() {
    return texts.size() > MOST;
  }

  int count() {
    return texts.size();
  }

  int of(int row) {
    return row < byRow.length ? byRow[row] : 0;
  }

  String text(int row) {
    return texts.get(of(row));
  }

  boolean isNamedAsKey() {
    return ColumnRoles.KEY_NAME.matcher(column.name()).matches();
  }
}
