package tripwave.io.internal.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import tripwave.io.ClockTime;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.Zip;

/** The first sheet of an Excel workbook that has rows of numbers. */
public final class WorkbookRows extends RowStream {
  private static final long MOST_UNPACKED = 1L << 30;

  /** Every part but the sheets is held in memory. */
  private static final long MOST_HELD = 32L << 20;

  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[ydh]|ss");
  private static final Pattern NOT_FORMAT = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
  private static final int ROWS_TO_TELL = 200;

  private final String name;
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;

  private WorkbookRows(String name, Path file, boolean hasStyles) throws IOException {
    super(InputStream.nullInputStream());
    this.name = name;
    book = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
    try {
      rows = firstWithNumbers(book).openStream().iterator();
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
  }

  /** Tells whether a file is a workbook, by what its archive holds. */
  public static boolean isWorkbook(Input input, byte[] head) {
    try {
      return !input.isLive()
          && Zip.begins(head)
          && input.size().isPresent()
          && Zip.members(input.path().orElseThrow()).containsKey("xl/workbook.xml");
    } catch (IOException e) {
      throw InputException.reading(input, e);
    }
  }

  /** Opens one, once its parts are known to unpack to no more than they say. */
  public static WorkbookRows open(Input input) throws IOException {
    Path file = input.path().orElseThrow();
    Map<String, Long> parts = Zip.members(file);
    parts.keySet().removeIf(part -> !part.matches("(?s).*\\.(xml|rels)"));
    double all = parts.values().stream().mapToDouble(Long::doubleValue).sum();
    double held =
        parts.entrySet().stream()
            .filter(part -> !part.getKey().startsWith("xl/worksheets/"))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    if (all > MOST_UNPACKED || held > MOST_HELD) {
      throw new InputException(
          input,
          "unpacks to more than the limit of 1 GB, or of 32 MB beside its sheets",
          "Export the sheet as CSV.");
    }
    for (String part : parts.keySet()) {
      try (InputStream in = Zip.open(file, part)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    try {
      return new WorkbookRows(input.name(), file, parts.containsKey("xl/styles.xml"));
    } catch (RuntimeException e) {
      throw damaged(input.name());
    }
  }

  @Override
  protected @Nullable List<String> nextRow() {
    try {
      return rows.hasNext() ? rows.next().stream().map(WorkbookRows::text).toList() : null;
    } catch (RuntimeException e) {
      throw damaged(name);
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private static Sheet firstWithNumbers(ReadableWorkbook book) throws IOException {
    for (Sheet sheet : book.getSheets().toList()) {
      try (Stream<Row> opening = sheet.openStream()) {
        if (opening
                .limit(ROWS_TO_TELL)
                .filter(
                    row ->
                        row.stream()
                            .anyMatch(cell -> cell != null && cell.getValue() instanceof Number))
                .count()
            > 2) {
          return sheet;
        }
      }
    }
    return book.getFirstSheet();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString();
    }
    String format = Objects.toString(cell.getDataFormatString(), "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (!((builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)
        || DATE_FORMAT.matcher(NOT_FORMAT.matcher(format).replaceAll("")).find())) {
      return number.toString();
    }
    String time = ClockTime.format(cell.asDate().toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0);
    return number.doubleValue() < 1
        ? time.substring(time.indexOf(' ') + 1)
        : format.matches("(?i)[^hs]*") && builtIn != 22 ? time.replace(" 00:00:00", "") : time;
  }

  private static InputException damaged(String name) {
    return new InputException(
        name, "is a damaged workbook", "Open it in a spreadsheet, and export it as CSV.");
  }
}
