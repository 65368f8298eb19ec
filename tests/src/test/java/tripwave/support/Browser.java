package tripwave.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A page as headless Chromium rendered it. {@code TRIPWAVE_CHROMIUM} names the browser if it is not
 * {@code chromium} on the path.
 *
 * @param dom the body's markup after its scripts ran, without the scripts
 * @param errors whatever the page wrote to the console, which includes uncaught errors
 */
public record Browser(String dom, List<String> errors) {
  private static final Pattern SCRIPT = Pattern.compile("<script.*?</script>", Pattern.DOTALL);
  private static final Pattern RESULT = Pattern.compile("<output>(.*?)</output>", Pattern.DOTALL);

  public static Browser open(Path page) throws IOException, InterruptedException {
    return open(page, "");
  }

  /**
   * Loads the page, then runs the body of an async function in it. The script may call {@code await
   * settled()} to let plots redraw, and what it returns is the {@link #result}.
   */
  public static Browser open(Path page, String script) throws IOException, InterruptedException {
    return launch(page, script, List.of("--window-size=1280,900"));
  }

  /** Saves a picture 1280 pixels wide, taken after the script (which may be empty) has run. */
  public static Browser screenshot(Path page, String script, Path png, int height)
      throws IOException, InterruptedException {
    return launch(
        page,
        script,
        List.of(
            "--window-size=1280," + height,
            "--hide-scrollbars",
            "--screenshot=" + png.toAbsolutePath()));
  }

  /** The page's visible text. */
  public String text() {
    return unescape(dom.replaceAll("<[^>]*>", " ")).replaceAll("\\s+", " ");
  }

  /** What the script returned, as a string. */
  public String result() {
    Matcher output = RESULT.matcher(dom);
    assertThat(output.find()).as("the script finished; errors: %s", errors).isTrue();
    return unescape(output.group(1));
  }

  private static String unescape(String html) {
    return html.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
  }

  private static Browser launch(Path page, String script, List<String> flags)
      throws IOException, InterruptedException {
    Path work = Files.createTempDirectory("tripwave-browser");
    try {
      Path copy =
          Files.writeString(work.resolve("page.html"), Files.readString(page) + driver(script));
      List<String> command = new ArrayList<>();
      command.add(Objects.requireNonNullElse(System.getenv("TRIPWAVE_CHROMIUM"), "chromium"));
      command.addAll(
          List.of(
              "--headless",
              "--disable-gpu",
              "--disable-quic",
              "--no-first-run",
              "--disable-background-networking",
              "--disable-component-update",
              "--disable-sync",
              "--enable-logging=stderr",
              "--virtual-time-budget=3000",
              "--dump-dom",
              "--user-data-dir=" + work.resolve("profile")));
      if ("root".equals(System.getProperty("user.name"))) {
        command.add("--no-sandbox");
      }
      command.addAll(flags);
      command.add(copy.toUri().toString());
      Path dom = work.resolve("dom");
      Path log = work.resolve("log");
      Process browser =
          new ProcessBuilder(command)
              .redirectOutput(dom.toFile())
              .redirectError(log.toFile())
              .start();
      if (!browser.waitFor(2, TimeUnit.MINUTES)) {
        browser.descendants().forEach(ProcessHandle::destroyForcibly);
        browser.destroyForcibly().waitFor();
      }
      assertThat(browser.exitValue())
          .as("Chromium's exit code:%n%s", Files.readString(log))
          .isZero();
      String markup = Files.readString(dom);
      return new Browser(
          SCRIPT.matcher(markup.substring(markup.indexOf("<body"))).replaceAll(""),
          Files.readAllLines(log).stream().filter(line -> line.contains(":CONSOLE")).toList());
    } finally {
      try (Stream<Path> files = Files.walk(work)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static String driver(String script) {
    return script.isEmpty()
        ? ""
        : """
        <script>
        const settled = () => new Promise((resolve) => setTimeout(resolve, 50));
        settled().then(async () => { %s
        }).then((result) => {
          const holder = document.body.appendChild(document.createElement("div"));
          holder.hidden = true;
          holder.appendChild(document.createElement("output")).append(String(result));
        });
        </script>
        """
            .formatted(script);
  }
}
