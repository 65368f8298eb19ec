package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import com.fazecast.jSerialComm.SerialPort;
import com.sun.jna.Native;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import tripwave.detect.Child;
import tripwave.driver.Device;
import tripwave.model.kld.KldSettings;
import tripwave.protocol.Frames;
import tripwave.support.Shared;

/** examples/bench, compiled against the driver, the model and what they bring, and nothing else. */
record BenchExample(String classPath) {
  private static final List<Class<?>> ONE_OF_EACH_LIBRARY =
      List.of(
          Device.class,
          KldSettings.class,
          Frames.class,
          SerialPort.class,
          Native.class,
          Nullable.class);

  static BenchExample compile(Path classes) throws Exception {
    List<String> entries = new ArrayList<>(List.of(classes.toString()));
    for (Class<?> member : ONE_OF_EACH_LIBRARY) {
      entries.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String classPath = String.join(File.pathSeparator, entries);
    Path source = Shared.root().resolve("examples/bench/src/main/java/bench/DriverBench.java");
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                said,
                said,
                "-Xlint:all",
                "-Werror",
                "-cp",
                classPath,
                "-d",
                classes.toString(),
                source.toString());
    assertThat(exitCode).as(said.toString(StandardCharsets.UTF_8)).isZero();
    return new BenchExample(classPath);
  }

  /** Requires success, and returns what it printed. */
  String run(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "bench.DriverBench");
    builder.command().addAll(List.of(arguments));
    return Child.run(builder).succeeded().out();
  }
}
