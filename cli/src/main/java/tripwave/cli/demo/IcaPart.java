package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.model.scene.Hop;
import tripwave.model.scene.HopperScene;

/** The information detector on a frequency hopper over a wideband frame that repeats. */
final class IcaPart implements Part {
  private static final long SEED = 1;
  private static final int HOPS = 8;

  @Override
  public String name() {
    return "ica";
  }

  @Override
  public String title() {
    return "Information (ICA): a frequency hopper over a wideband frame. The first fifth trains.";
  }

  @Override
  public void play(Stage stage) throws IOException {
    HopperScene scene = new HopperScene(SEED, HOPS, -6, 0);
    Path file =
        stage.record(
            "hopper", scene.iq(), HopperScene.RATE, "A synthetic hopper over a wideband frame");
    stage.generate("ica");
    List<JsonNode> events = stage.run("detect", file, "--method", "ica");
    stage.compare(scene.hops().stream().map(IcaPart::planted).toList(), events, 0, IcaPart::remark);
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
