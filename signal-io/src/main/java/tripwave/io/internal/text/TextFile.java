package tripwave.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.ForeignFormats;
import tripwave.io.internal.PeekStream;
import tripwave.io.internal.Zip;
import tripwave.io.internal.rows.JsonRows;
import tripwave.io.internal.rows.RowStream;
import tripwave.io.internal.rows.WorkbookRows;
import tripwave.io.table.TableHints;

/** An open table or log: its lines, and how they are split. */
public record TextFile(Lines lines, Dialect dialect) {
  /** Opens the rows that another format was turned into. */
  public static TextFile ofRows(Input input, RowStream rows, int skipped) {
    Lines lines = new Lines(input.name(), rows, skipped);
    try {
      return new TextFile(lines, Dialect.of(lines, input.isLive(), ',', '.'));
    } catch (InputException e) {
      lines.close();
      throw e;
    }
  }

  /** Opens {@code input} and learns its dialect. */
  public static TextFile open(Input input, TableHints hints) {
    byte[] head = input.peek(1, 4096);
    if (head.length == 0) {
      throw new InputException(input, "is empty", "Check that the recording or export worked.");
    }
    if (WorkbookRows.isWorkbook(input, head)) {
      try {
        return ofRows(input, WorkbookRows.open(input), hints.skipLines());
      } catch (IOException e) {
        throw InputException.reading(input, e);
      }
    } else if (input.fileName().matches("(?is).*\\.(ods|xlsx)") && Zip.begins(head)) {
      throw new InputException(
          input,
          "is a workbook that cannot be read",
          "Give an .xlsx file by its name, or export it as CSV.");
    }
    ForeignFormats.refuse(input, head);
    if (head.length >= 64
        && !Encodings.isText(head)
        && hints.encoding() == null
        && !input.fileName().matches("(?is).*\\.(csv|tsv|jsonl?)")) {
      throw new InputException(
          input,
          "is not text, so it is no table or sweep log",
          "If it is a capture, give `format`.");
    }
    InputStream raw = input.open();
    try {
      try {
        var text = new PeekStream(Encodings.open(raw, hints.encoding()));
        boolean json = JsonRows.begins(text);
        Lines lines =
            new Lines(
                input.name(), json ? new JsonRows(input.name(), text) : text, hints.skipLines());
        return new TextFile(
            lines,
            json
                ? Dialect.of(lines, input.isLive(), ',', '.')
                : Dialect.of(lines, input.isLive(), hints.separator(), hints.decimal()));
      } catch (IOException | InputException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.reading(input, e);
    }
  }
}
