package tripwave.report.internal.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import tripwave.analysis.internal.text.JsonLine;

/** Puts a report's data, styles and scripts into one file. */
final class Template {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final List<String> SCRIPTS =
      List.of("common.js", "axis.js", "plot.js", "lines.js", "heat.js", "tables.js", "page.js");

  private Template() {}

  static String fill(String title, JsonLine data) {
    return resource("page.html")
        .formatted(
            title.replace("&", "&amp;").replace("<", "&lt;"),
            resource(UPLOT + "dist/uPlot.min.css") + resource("page.css"),
            // With no '<' in it, nothing in the data can end its script element.
            data.toString().replace("<", "\\u003c"),
            resource(UPLOT + "LICENSE"),
            resource(UPLOT + "dist/uPlot.iife.min.js"),
            SCRIPTS.stream().map(Template::resource).collect(Collectors.joining("\n")));
  }

  private static String resource(String name) {
    try (InputStream in = Template.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from this build");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
