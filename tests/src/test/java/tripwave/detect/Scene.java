package tripwave.detect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tripwave.model.scene.Fault;
import tripwave.model.scene.TddScene;
import tripwave.support.Cli;

/** Sixteen frames of the synthetic link, with a burst and then a lasting step. */
final class Scene {
  static final int FRAME = TddScene.FRAME;
  static final int WINDOW = 512;
  static final int SAMPLES = 16 * FRAME;
  static final Fault BURST =
      new Fault(Fault.Kind.INTERFERING_BURST, 6L * FRAME + 3000, 6L * FRAME + 7000);
  static final Fault STEP = new Fault(Fault.Kind.POWER_STEP, 12L * FRAME, SAMPLES);

  private static final short[] IQ = new TddScene(5, List.of(BURST, STEP)).next(SAMPLES);

  private Scene() {}

  static short[] iq() {
    return IQ.clone();
  }

  /** Saves it in the format that the extension names. */
  static Path save(Path file) throws IOException {
    return Recordings.write(file, IQ);
  }

  static Cli detect(Path file, Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of("detect", file, "--json", "--method=kld"), Stream.of(flags))
            .toArray());
  }
}
