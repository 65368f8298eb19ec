package tripwave.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Spelling;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.Main;

class ConsoleTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Console console =
      Console.of(List.of("fuse", "it's.csv"), InputStream.nullInputStream(), out, err);

  static final class Echo extends Subcommand {
    @Option(names = "--rate")
    double rate;

    @Override
    protected int run(Console console) {
      console.println(Units.hertz(rate));
      console.emit(
          JsonLine.summary()
              .put("rate", rate)
              .put("odd", new double[] {Double.NaN, 0.5})
              .put("file", Path.of("a/b")));
      return 0;
    }
  }

  @Test
  void printsTextOrJsonNeverBoth() throws Exception {
    new Echo().execute("echo", "", List.of("--rate", "1.92M"), console);
    new Echo().execute("echo", "", List.of("--rate", "2k", "--json"), console);
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            "1.92 MHz\n{\"type\":\"summary\",\"rate\":2000,\"odd\":[null,0.5],\"file\":\"a/b\"}\n");
  }

  @Test
  void suggestsTheOptionThatWasMeant() {
    Throwable failure =
        catchThrowable(() -> new Echo().execute("echo", "", List.of("--rtae=1"), console));
    assertThat(Failures.report(failure, console, false)).isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .isEqualTo("tripwave: there is no option '--rtae'\nDid you mean --rate?\n");
  }

  @Test
  void exitCodeSaysWhoseFaultItIs() {
    assertThat(
            Failures.report(
                new UncheckedIOException(new NoSuchFileException("a.cu8")), console, false))
        .isEqualTo(2);
    assertThat(Failures.report(new IOException("the link is down"), console, false)).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("tripwave: a.cu8: no such file or folder\ntripwave: the link is down\n");
  }

  @Test
  void unknownCommandIsBadUsage() {
    assertThat(Main.run(List.of("frobnicate"), InputStream.nullInputStream(), out, err))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("no command 'frobnicate'");
    assertThat(Spelling.nearest("detcet", List.of("demo", "detect"))).contains("detect");
  }

  @Test
  void quotesTheRepeatCommand() {
    assertThat(console.repeatCommand("--train", "50"))
        .isEqualTo("tripwave fuse 'it'\\''s.csv' --train 50");
  }

  @Test
  void alignsTables() {
    assertThat(
            new TextTable()
                .left("name", 0)
                .right("n", 0)
                .add("a", 100)
                .add("longer", 0.5)
                .toString())
        .isEqualTo("name      n\na       100\nlonger  0.5");
  }

  @Test
  void closedPipeStopsQuietly() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Console piped = Console.of(List.of(), InputStream.nullInputStream(), closed, err);
    piped.println("line");
    piped.finish();
    assertThat(piped.stopRequested()).isTrue();
    assertThat(err.size()).isZero();
  }

  @Test
  @Timeout(20)
  void stopEndsABlockedRead() throws IOException {
    Console own = Console.of(List.of(), InputStream.nullInputStream(), out, err);
    Thread command = Thread.currentThread();
    Semaphore release = new Semaphore(0);
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            command.interrupt();
            release.acquireUninterruptibly();
            return 1;
          }
        };
    assertThat(own.stoppable(silent).read()).isEqualTo(-1);
    assertThat(own.stopRequested()).isTrue();
    release.release();
  }
}
