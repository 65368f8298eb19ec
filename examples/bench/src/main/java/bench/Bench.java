package bench;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import tripwave.analysis.Detect;
import tripwave.analysis.Engine;
import tripwave.analysis.Result;
import tripwave.io.Input;

/** Finds a 20 dB step in noise with the model or, given a link, with the board behind it. */
public final class Bench {
  private static final int SAMPLES = 40_000;
  private static final int STEP_AT = 30_000;

  private Bench() {}

  public static void main(String[] args) {
    Engine engine = args.length == 0 ? Engine.FIXED : Engine.parse(args[0]);
    // A verified run throws at the first word that differs from the bit-true model's.
    Result result = Detect.kld().on(engine).verify(engine.isHardware()).run(List.of(scene()));
    result.events().forEach(event -> System.out.println("An event starts at " + event.start()));
    result.conclusion().forEach(System.out::println);
  }

  /** A stream is read like a file, so its name gives its format. */
  private static Input scene() {
    byte[] iq = new byte[2 * SAMPLES];
    Random noise = new Random(1);
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (byte) Math.round(noise.nextGaussian() * (n < 2 * STEP_AT ? 2.5 : 25));
    }
    return Input.of("step.cs8", new ByteArrayInputStream(iq));
  }
}
