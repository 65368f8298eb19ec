package tripwave.io.table;

import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tripwave.io.InputException;
import tripwave.io.internal.text.Numbers;
import tripwave.io.table.Column.Role;

/** Finds the columns that a user means, by name, number, range or wildcard. */
record ColumnChoice(String file, List<Column> columns) {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-|\\.\\.)(\\d{1,9})");
  private static final int LISTED = 12;

  Column one(String choice) {
    String wanted = Numbers.tidy(choice);
    List<Column> found = named(wanted);
    if (found.size() > 1) {
      throw new InputException(
          file,
          "more than one column is called " + quote(wanted),
          "Choose by number: " + list(found));
    }
    if (found.isEmpty() && !wanted.matches("\\d{1,9}")) {
      throw new InputException(file, "has no column " + quote(wanted), "It has " + list(columns));
    }
    return found.isEmpty() ? numbered(Integer.parseInt(wanted)) : found.get(0);
  }

  List<Column> many(String choices) {
    List<Column> chosen = new ArrayList<>();
    for (String part : named(choices).isEmpty() ? choices.split(",", -1) : new String[] {choices}) {
      String wanted = part.strip();
      Matcher range = RANGE.matcher(wanted);
      boolean literal = !named(wanted).isEmpty();
      if (!literal && range.matches()) {
        int from = numbered(Integer.parseInt(range.group(1))).index();
        int to = numbered(Integer.parseInt(range.group(2))).index();
        chosen.addAll(columns.subList(Math.min(from, to), Math.max(from, to) + 1));
      } else if (!literal && !matching(wanted).isEmpty()) {
        chosen.addAll(matching(wanted));
      } else {
        chosen.add(one(wanted));
      }
    }
    return chosen.stream().distinct().toList();
  }

  static String list(List<Column> columns) {
    return columns.stream()
            .limit(LISTED)
            .map(column -> column.index() + " " + quote(column.name()))
            .collect(Collectors.joining(", "))
        + (columns.size() > LISTED ? " and " + (columns.size() - LISTED) + " more." : ".");
  }

  private Column numbered(int index) {
    if (index >= columns.size()) {
      throw new InputException(
          file,
          "has " + count(columns.size(), "column") + ", so there is no column " + index,
          "Columns count from 0: " + list(columns));
    }
    return columns.get(index);
  }

  /** An exact name wins over one in another case, and that over one with a unit in brackets. */
  private List<Column> named(String wanted) {
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            wanted::equalsIgnoreCase,
            name -> wanted.equalsIgnoreCase(name.replaceFirst("\\s*[(\\[].*", "")));
    return tests.stream()
        .map(test -> columns.stream().filter(column -> test.test(column.name())).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Column> matching(String wildcard) {
    String regex =
        Arrays.stream(wildcard.split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    Predicate<String> test = Pattern.compile("(?iu)" + regex).asMatchPredicate();
    return columns.stream().filter(c -> c.role() == Role.VALUE && test.test(c.name())).toList();
  }
}
