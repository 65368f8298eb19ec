package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import tripwave.analysis.internal.text.Units;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;

/** The divergence detector, told nothing, on a TDD link with the paper's faults. */
final class KldPart implements Part {

  @Override
  public String name() {
    return "kld";
  }

  @Override
  public String title() {
    return "Divergence (KLD) alone: the TDD link with five faults. Every setting is learned.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {

    Path scene = demo.captures().tdd();
    demo.generate("kld");
    List<JsonNode> events = demo.run("detect", scene, "--method", "kld");
    demo.compare(planted(), events, TddScene.FRAME / 8, KldPart::remark);
  }

  static List<Planted> planted() {
    return TddScene.paperFaults().stream().map(KldPart::planted).toList();
  }

  private static Planted planted(Fault fault) {
    String name = fault.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return new Planted(name, fault.start(), fault.end());
  }

  private static String remark(JsonNode event) {
    return event.path("kind").asText()
        + ", "
        + Units.number(event.path("score").asDouble(), 3)
        + " bits";
  }
}
