package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.samples.SampleTables;

/** Changepoints, in the lengths of a transmitter's bursts. */
final class BocdPart implements Part {
  private static final int SLACK = 3;

  @Override
  public String name() {
    return "bocd";
  }

  @Override
  public String title() {
    return "Changepoints (BOCD): the lengths of a transmitter's bursts change four times.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {
    Path scene = demo.tables().bursts();
    List<Planted> planted =
        SampleTables.STRETCHES.stream()
            .skip(1)
            .map(stretch -> new Planted(stretch.change(), stretch.start(), stretch.end()))
            .toList();
    demo.generate("bocd");
    demo.compareStarts(planted, demo.run("changes", scene), SLACK, BocdPart::remark);
  }

  private static String remark(JsonNode event) {
    return "mean "
        + Math.round(event.path("mean").asDouble())
        + ", deviation "
        + Math.round(event.path("deviation").asDouble());
  }
}
