package tripwave.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import tripwave.cli.Main;

/** One finished run of {@code tripwave}, made in this process. */
public record Cli(int exitCode, String out, String err) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Runs with empty standard input. Arguments may be paths or numbers. */
  public static Cli run(Object... args) {
    return runWithInput(InputStream.nullInputStream(), args);
  }

  public static Cli runWithInput(InputStream in, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = Main.run(Arrays.stream(args).map(String::valueOf).toList(), in, out, err);
    return new Cli(exitCode, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts exit 0. */
  public Cli succeeded() {
    assertThat(exitCode).as("exit code, with standard error:%n%s", err).isZero();
    return this;
  }

  /** Asserts exit 2 and an error of one or two lines that holds every given phrase. */
  public Cli refused(String... phrases) {
    assertThat(exitCode).as("exit code, with standard error:%n%s", err).isEqualTo(2);
    List<String> error = err.lines().dropWhile(line -> !line.startsWith("tripwave: ")).toList();
    assertThat(error).hasSizeBetween(1, 2);
    for (String phrase : phrases) {
      assertThat(String.join("\n", error)).contains(phrase);
    }
    return this;
  }

  /** Every line of standard output, each of which must be JSON. */
  public List<JsonNode> json() {
    return out.lines().map(Cli::parse).toList();
  }

  /** The JSON lines of one type. */
  public List<JsonNode> json(String type) {
    return json().stream().filter(line -> line.path("type").asText().equals(type)).toList();
  }

  public List<JsonNode> events() {
    return succeeded().json("event");
  }

  public JsonNode settings() {
    return only("run").get("settings");
  }

  public JsonNode summary() {
    return only("summary");
  }

  private JsonNode only(String type) {
    List<JsonNode> lines = json(type);
    assertThat(lines).as("%s lines, with standard error:%n%s", type, err).hasSize(1);
    return lines.get(0);
  }

  private static JsonNode parse(String line) {
    try {
      return MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + line, e);
    }
  }
}
