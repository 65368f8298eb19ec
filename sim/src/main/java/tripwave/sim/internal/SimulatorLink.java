package tripwave.sim.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tripwave.driver.Link;
import tripwave.rtl.ToolException;

/** A running harness. Each write is a block, after which the design runs until it is idle. */
public final class SimulatorLink implements Link {
  private final String name;
  private final Process process;
  private final int beatBytes;
  private final ByteBuffer prefix;

  public SimulatorLink(String name, List<String> command, int beatBytes) {
    this.name = name;
    this.beatBytes = beatBytes;
    this.prefix = ByteBuffer.allocate(4 + beatBytes).order(ByteOrder.LITTLE_ENDIAN).position(4);
    try {
      this.process = new ProcessBuilder(shielded(command)).start();
    } catch (IOException e) {
      throw new ToolException("cannot start " + name + ": " + e.getMessage(), e);
    }
  }

  /** Ctrl-C reaches the whole process group, but the host wants the results that are in flight. */
  static List<String> shielded(List<String> command) {
    List<String> shielded =
        new ArrayList<>(List.of("sh", "-c", "trap '' INT; exec \"$@\"", "simulator"));
    shielded.addAll(command);
    return shielded;
  }

  @Override
  public String name() {
    return name;
  }

  /** Bytes that do not fill a beat wait, behind the block's length, for the next write. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int carried = prefix.position() - 4;
    int whole = (carried + length) / beatBytes * beatBytes;
    int used = whole == 0 ? 0 : whole - carried;
    if (whole > 0) {
      try {
        OutputStream out = process.getOutputStream();
        out.write(prefix.putInt(0, whole).array(), 0, prefix.position());
        out.write(bytes, offset, used);
        out.flush();
      } catch (IOException e) {
        throw died(e);
      }
      prefix.position(4);
    }
    prefix.put(bytes, offset + used, length - used);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = process.getInputStream().read(bytes, offset, length);
    if (count < 0) {
      throw died(null);
    }
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  @Override
  public void close() {
    // Process.destroy would wait for the lock that a blocked write holds.
    process.toHandle().destroyForcibly();
  }

  /** Feeds all of {@code input}, and returns all of the output. */
  public byte[] exchange(byte[] input) throws IOException {
    Thread feeder =
        new Thread(
            () -> {
              try (OutputStream out = process.getOutputStream()) {
                out.write(prefix.putInt(0, input.length).array(), 0, 4);
                out.write(input);
              } catch (IOException e) {
                // It died; its exit code and message, read below, say why.
              }
            });
    feeder.start();
    byte[] output = process.getInputStream().readAllBytes();
    if (exitCode() != 0) {
      throw died(null);
    }
    return output;
  }

  private synchronized IOException died(@Nullable IOException cause) throws IOException {
    int code = exitCode();
    String said = code < 0 ? "" : new String(process.getErrorStream().readNBytes(4096), ISO_8859_1);
    String reason =
        said.lines()
            .filter(line -> !line.startsWith("VCD info"))
            .findFirst()
            .map(line -> " (" + line + ")")
            .orElse("");
    String how =
        code > 128 ? "was killed by signal " + (code - 128) : "stopped with exit code " + code;
    return new IOException("the simulator " + how + reason, cause);
  }

  private int exitCode() {
    try {
      return process.waitFor(10, TimeUnit.SECONDS) ? process.exitValue() : -1;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return -1;
    }
  }
}
