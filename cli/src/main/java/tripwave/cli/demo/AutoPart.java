package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.model.scene.TddScene;

/** The default detector, told nothing, on a TDD link with the paper's faults. */
final class AutoPart implements Part {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String title() {
    return "With no settings: a TDD link with five faults, each of which is also cut out as a clip.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {
    List<JsonNode> events =
        demo.run("detect", demo.captures().tdd(), "--extract", demo.emptyFolder("clips"));
    demo.compare(KldPart.planted(), events, TddScene.FRAME / 8, AutoPart::remark);
  }

  static String remark(JsonNode event) {
    return "%s, %+.1f dB, %s to %s"
        .formatted(
            event.path("what").asText(),
            event.path("level_db").asDouble(),
            Units.prefixed(event.path("low_hz").asDouble(), 3, "Hz"),
            Units.prefixed(event.path("high_hz").asDouble(), 3, "Hz"));
  }
}
