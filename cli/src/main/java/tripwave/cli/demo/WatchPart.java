package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import tripwave.model.scene.TddScene;

/**
 * The monitor behind a simulated converter. It learns for itself, and so misses the first fault.
 */
final class WatchPart implements Part {
  @Override
  public String name() {
    return "watch";
  }

  @Override
  public String title() {
    return "Behind a converter: a simulated board learns the same link, then watches it and keeps clips.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {
    Optional<List<JsonNode>> lines =
        demo.watch(demo.captures().tdd(), demo.emptyFolder("triggers"));
    if (lines.isPresent()) {
      long first = lines.get().get(lines.get().size() - 1).path("first_sample").asLong();
      demo.compare(
          KldPart.planted().stream().filter(fault -> fault.start() > first).toList(),
          lines.get().stream().filter(line -> line.path("type").asText().equals("event")).toList(),
          TddScene.FRAME / 8,
          AutoPart::remark);
    }
  }
}
