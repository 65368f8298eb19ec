package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.driver.Link;
import tripwave.protocol.Frames;

/** The pipes of a running model as a link. It keeps a copy of what the host sends. */
final class ModelLink implements Link {
  private final Process model;
  private final boolean counted;
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();

  private ModelLink(List<String> command, boolean counted) throws IOException {
    this.model = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    this.counted = counted;
  }

  /** The FT245 model takes each write behind its length, and a write of nothing as a reset. */
  static ModelLink ft245(List<String> command) throws IOException {
    return new ModelLink(command, true);
  }

  static ModelLink xdma(List<String> command) throws IOException {
    return new ModelLink(command, false);
  }

  /** What a model did with a host's bytes, given all at once. */
  record Replay(long clocks, long bytesIn, long bytesOut, long resultBytes) {}

  /** Plays all that was sent to a new model, as a host that never lags would. */
  Replay replay(List<String> command, Path folder) throws Exception {
    Path in = folder.resolve("in");
    Path out = folder.resolve("out");
    try (OutputStream file = Files.newOutputStream(in)) {
      put(file, sent.toByteArray(), 0, sent.size());
    }
    long clocks =
        Rigs.finish(
            new ProcessBuilder(command)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .start());
    IntBuffer words =
        ByteBuffer.wrap(Files.readAllBytes(out)).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    long resultBytes = 0;
    for (int at = 0; at < words.limit(); at += Frames.LENGTH.of(words.get(at)) + 2) {
      int header = words.get(at);
      assertThat(Frames.MARK.of(header))
          .as("word %d of %d", at, words.limit())
          .isEqualTo(Frames.MARK_VALUE);
      assertThat(Frames.TYPE.of(header)).isNotEqualTo(Frames.Reply.FAULT.code());
      if (Frames.TYPE.of(header) == Frames.Reply.RESULTS.code()) {
        resultBytes += 4L * Frames.LENGTH.of(header);
      }
    }
    return new Replay(clocks, sent.size(), Files.size(out), resultBytes);
  }

  @Override
  public String name() {
    return "model";
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    sent.write(bytes, offset, length);
    put(model.getOutputStream(), bytes, offset, length);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = model.getInputStream().read(bytes, offset, length);
    if (count < 0) {
      throw new IOException("the model stopped");
    }
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  @Override
  public void close() {
    model.toHandle().destroyForcibly();
  }

  private void put(OutputStream out, byte[] bytes, int offset, int length) throws IOException {
    if (counted) {
      out.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(length).array());
    }
    out.write(bytes, offset, length);
    out.flush();
  }
}
