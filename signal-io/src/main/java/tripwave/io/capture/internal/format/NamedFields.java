package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Encodings;
import tripwave.io.internal.text.Numbers;

/**
 * The values in a short text, by name: XML elements, XML attributes, or lines with a colon or an
 * equals sign. They are searched for, not parsed, since recorders pad and cut their XML.
 */
record NamedFields(String text) {
  static final int MOST_BYTES = 1 << 20;

  /** Reads the start of a text in any Unicode encoding, and closes it. */
  static NamedFields read(InputStream source) throws IOException {
    try (source;
        InputStream in = Encodings.open(source, null)) {
      return new NamedFields(new String(in.readNBytes(MOST_BYTES), UTF_8));
    }
  }

  /** Reads a side file. A broken neighbour is no reason to refuse the file that was asked for. */
  static NamedFields of(Path file) {
    try {
      return read(Input.of(file).open());
    } catch (IOException | InputException e) {
      return new NamedFields("");
    }
  }

  /** Returns the first value whose name matches a regular expression, or "". */
  String text(String name) {
    for (String form :
        List.of(
            "<NAME(?:\\s[^<>]{0,200})?>([^<]*+)<",
            "\\sNAME=\"([^\"]*+)\"",
            "(?m)^NAME *[:=](.*+)")) {
      Matcher found = Pattern.compile(form.replace("NAME", name)).matcher(text);
      if (found.find()) {
        return found.group(1).strip();
      }
    }
    return "";
  }

  /** Returns a number, or NaN. */
  double number(String name) {
    return Numbers.parse(text(name), DecimalMark.EITHER);
  }
}
