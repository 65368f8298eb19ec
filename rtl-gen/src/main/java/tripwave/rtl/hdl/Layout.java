package tripwave.rtl.hdl;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Arranges a module's statements. Declarations come first, and then a paragraph for each note: its
 * logic, its instances and memories, and one block with its registers in the order of their stages.
 */
final class Layout {
  private static final int LINE_LENGTH = 100;

  private record Entry(int order, String key, int stage, String text) {}

  private final List<Entry> declarations = new ArrayList<>();
  private final List<Entry> logic = new ArrayList<>();
  private final List<Entry> blocks = new ArrayList<>();
  private final List<Entry> updates = new ArrayList<>();
  private final NavigableMap<Integer, String> notes = new TreeMap<>(Map.of(Integer.MIN_VALUE, ""));

  /** Names of one type share a statement. */
  void declare(int order, String type, String name) {
    declarations.add(new Entry(order, type, 0, name));
  }

  void logic(int order, String statement) {
    logic.add(new Entry(order, "", 0, statement));
  }

  void block(int order, String statements) {
    blocks.add(new Entry(order, "", 0, statements));
  }

  void update(int order, String clock, int stage, String statements) {
    updates.add(new Entry(order, clock, stage, statements));
  }

  /** Starts a paragraph, which is left out if nothing falls in it. */
  void note(int order, String text) {
    notes.put(order, text);
  }

  static String comment(String text) {
    return text.lines().map(line -> ("// " + line).stripTrailing() + "\n").collect(joining());
  }

  String text() {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        byKey(inOrder(declarations)).entrySet().stream()
            .map(type -> type.getKey() + " " + join(type.getValue(), ", ") + ";")
            .collect(joining("\n")));
    notes.forEach(
        (start, note) -> {
          Function<List<Entry>, List<Entry>> here =
              all ->
                  inOrder(all).stream().filter(e -> notes.floorKey(e.order).equals(start)).toList();
          List<String> parts = new ArrayList<>();
          here.apply(logic).forEach(entry -> parts.add(entry.text));
          here.apply(blocks).forEach(entry -> parts.add(entry.text));
          byKey(here.apply(updates)).forEach((clock, own) -> parts.add(always(clock, own)));
          paragraphs.add(parts.isEmpty() ? "" : comment(note) + String.join("\n", parts));
        });
    return paragraphs.stream()
        .filter(paragraph -> !paragraph.isEmpty())
        .collect(joining("\n\n"))
        .lines()
        .map(line -> line.isEmpty() || line.startsWith("`") ? line : folded("  " + line))
        .collect(joining("\n"));
  }

  private static String always(String clock, List<Entry> entries) {
    List<String> lines = new ArrayList<>();
    int stage = Value.NO_STAGE;
    for (Entry entry : entries.stream().sorted(Comparator.comparing(Entry::stage)).toList()) {
      List<String> own = new ArrayList<>(entry.text.lines().toList());
      if (entry.stage != stage) {
        stage = entry.stage;
        own.set(0, own.get(0) + "  // stage " + stage);
      }
      lines.addAll(own);
    }
    String head = "always @(posedge " + clock + ")";
    String indented = "\n  " + String.join("\n  ", lines);
    return entries.size() > 1 ? head + " begin" + indented + "\nend" : head + indented;
  }

  private static List<Entry> inOrder(List<Entry> entries) {
    return entries.stream().sorted(Comparator.comparing(Entry::order)).toList();
  }

  private static Map<String, List<Entry>> byKey(List<Entry> entries) {
    return entries.stream().collect(groupingBy(Entry::key, LinkedHashMap::new, toList()));
  }

  private static String join(List<Entry> entries, String separator) {
    return entries.stream().map(Entry::text).collect(joining(separator));
  }

  /**
   * Breaks a long line after a comma, or else at a space, but never inside a comment or message.
   */
  private static String folded(String line) {
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String hanging = isListItem(line) ? indent : indent + "    ";
    StringBuilder text = new StringBuilder();
    String rest = line;
    while (!rest.contains("$fdisplay")
        && (rest.contains("//") ? rest.indexOf("//") - 2 : rest.length()) > LINE_LENGTH) {
      int end = rest.lastIndexOf(", ", LINE_LENGTH - 1) + 1;
      end = end > LINE_LENGTH / 2 ? end : rest.lastIndexOf(' ', LINE_LENGTH);
      if (end <= LINE_LENGTH / 2) {
        break;
      }
      text.append(rest, 0, end).append('\n');
      rest = hanging + rest.substring(end + 1);
    }
    return text + rest;
  }

  private static boolean isListItem(String line) {
    return line.stripLeading().startsWith(".");
  }
}
