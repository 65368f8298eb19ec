package tripwave.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.model.scene.TddScene;

/** Loads the classes that most runs need, so that the launcher can archive them. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a scratch folder. */
  public static void main(String[] args) throws IOException {
    short[] iq = new TddScene(1, TddScene.paperFaults()).next(TddScene.SAMPLES);
    ByteBuffer bytes = ByteBuffer.allocate(2 * iq.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asShortBuffer().put(iq);
    String capture = Files.write(Path.of(args[0], "scene.cs16"), bytes.array()).toString();
    run("detect", "--help");
    run("detect", capture, "--rate", "1M", "--json");
    run("detect", capture, "--rate", "1M", "--report", capture + ".html");
  }

  private static void run(String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Main.run(List.of(args), InputStream.nullInputStream(), nowhere, nowhere);
  }
}
