package tripwave.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tripwave.driver.Link;
import tripwave.driver.Links;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.kld.KldCore;
import tripwave.support.Harnesses;

/** A shell behind a USB serial bridge that has a latency timer, and drops bytes when it is full. */
final class SerialBench implements Bench {
  static final ShellSizes ICE40 = new ShellSizes(512);
  static final ShellSizes ECP5 = ShellSizes.DEFAULT;

  private final Path latency;
  private final Process bridge;
  private final String address;

  SerialBench(Path folder, ShellSizes shell, int latencyMillis) throws IOException {
    Path program =
        Harnesses.build(
            Shell.verilog(new KldCore(sizes()), shell, Fabric.WITH_MULTIPLIERS, ""),
            "usb_serial_bridge.cpp");
    latency = Files.write(folder.resolve("latency"), new byte[] {(byte) latencyMillis});
    bridge = new ProcessBuilder(program.toString(), latency.toString()).start();
    address = "serial:" + bridge.inputReader(UTF_8).readLine();
  }

  String address() {
    return address;
  }

  int latencyMillis() throws IOException {
    return Files.readAllBytes(latency)[0];
  }

  @Override
  public Link open() {
    return Links.open(address);
  }

  @Override
  public KldSizes sizes() {
    return Rigs.NARROW;
  }

  @Override
  public void finish() throws Exception {
    bridge.getOutputStream().close();
    assertThat(Rigs.finish(bridge)).as("bytes that the bridge dropped").isZero();
  }

  @Override
  public void close() {
    bridge.destroyForcibly();
  }
}
