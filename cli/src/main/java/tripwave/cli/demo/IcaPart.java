package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.samples.SampleCaptures;
import tripwave.analysis.internal.text.Units;
import tripwave.model.scene.Hop;
import tripwave.model.scene.HopperScene;

/** The information detector on a frequency hopper over a wideband frame that repeats. */
final class IcaPart implements Part {
  @Override
  public String name() {
    return "ica";
  }

  @Override
  public String title() {
    return "Information (ICA): a frequency hopper over a wideband frame. The first fifth trains.";
  }

  @Override
  public void play(DemoRun demo) throws IOException {
    HopperScene scene = SampleCaptures.hopperScene();
    Path file = demo.captures().hopper(scene);
    demo.generate("ica");
    List<JsonNode> events = demo.run("detect", file, "--method", "ica");
    demo.compare(scene.hops().stream().map(IcaPart::planted).toList(), events, 0, IcaPart::remark);
  }

  private static Planted planted(Hop hop) {
    return new Planted(
        "hop at " + frequency(hop.frequency() * HopperScene.RATE), hop.start(), hop.end());
  }

  private static String remark(JsonNode event) {
    return frequency(event.path("low_hz").asDouble())
        + " to "
        + frequency(event.path("high_hz").asDouble());
  }

  private static String frequency(double hertz) {
    return Units.prefixed(hertz, 3, "Hz");
  }
}
