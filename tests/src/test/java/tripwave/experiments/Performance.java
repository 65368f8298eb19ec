package tripwave.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tripwave.io.AtomicFile;
import tripwave.support.Shared;

/**
 * Measures every figure of docs/performance.md, and writes it between that page's markers.
 * Arguments name the sections to measure; the default is all.
 */
public final class Performance {
  private interface Section {
    void print(String[] args) throws Exception;
  }

  private Performance() {}

  public static void main(String[] args) throws Exception {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("clocks", Clocks::main);
    sections.put("latency", Latency::main);
    sections.put("routes", Routes::main);
    sections.put("rates", Rates::main);
    sections.put("commands", Commands::main);
    sections.put("large", LargeCapture::main);
    sections.put("simulator", SimulatorRate::main);
    if (!sections.keySet().containsAll(List.of(args))) {
      throw new IllegalArgumentException("the sections are " + sections.keySet());
    }
    for (String name : args.length == 0 ? sections.keySet() : List.of(args)) {
      String figures = printedBy(sections.get(name));
      System.out.println(figures);
      replace(name, figures);
    }
  }

  private static String printedBy(Section section) throws Exception {
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      section.print(new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }

  private static void replace(String name, String figures) throws Exception {
    Path page = Shared.root().resolve("docs/performance.md");
    String text = Files.readString(page);
    String marker = "<!-- " + name + " -->\n";
    int start = text.indexOf(marker) + marker.length();
    if (start < marker.length()) {
      throw new IllegalStateException(page + " has no " + marker);
    }
    int end = text.indexOf("<!-- end -->", start);
    AtomicFile.write(page, List.of(), text.substring(0, start) + figures + text.substring(end));
  }
}
