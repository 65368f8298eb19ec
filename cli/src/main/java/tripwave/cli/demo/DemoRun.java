package tripwave.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.samples.SampleCaptures;
import tripwave.analysis.internal.samples.SampleTables;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.Main;
import tripwave.cli.console.Console;
import tripwave.cli.console.ShellWords;
import tripwave.cli.console.TextTable;

/** What the parts of the demo share. They run real commands, which a user can then repeat. */
final class DemoRun {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final Console console;
  private final Path folder;
  private final Engine engine;
  private final List<Path> reports = new ArrayList<>();
  private String part = "";
  private boolean listed;
  private int plantedCount;
  private int foundCount;
  private int extraCount;

  DemoRun(Console console, Path folder, Engine engine) {
    this.console = console;
    this.folder = folder;
    this.engine = engine;
  }

  void play(Part next) throws IOException {
    part = next.name();
    console.println((listed ? "\n" : "") + next.title() + "\n");
    listed = false;
    next.play(this);
  }

  SampleCaptures captures() {
    return new SampleCaptures(folder);
  }

  SampleTables tables() {
    return new SampleTables(folder);
  }

  /** Returns a folder for clips, without those that an earlier demo cut from its own scene. */
  Path emptyFolder(String name) throws IOException {
    Path clips = Files.createDirectories(folder.resolve(name));
    try (DirectoryStream<Path> old =
        Files.newDirectoryStream(clips, "{tdd,live}-*.sigmf-{data,meta}")) {
      for (Path file : old) {
        Files.delete(file);
      }
    }
    return clips;
  }

  /** Says what a file that was written holds. */
  void list(Path file, String holds) {
    listed = true;
    console.println("  %-36s %s".formatted(file, holds));
    console.emit(JsonLine.of("sample").put("file", file).put("holds", holds));
  }

  /** Writes the Verilog of a core, named as {@code generate} names it. */
  void generate(String core) throws IOException {
    execute(List.of("generate", core, "-o", folder.resolve("tw_" + core).toString()));
  }

  /** Runs a command on the demo's engine, with a report, and returns its {@code event} lines. */
  List<JsonNode> run(Object... words) throws IOException {
    List<String> command = new ArrayList<>(Arrays.stream(words).map(String::valueOf).toList());
    command.addAll(List.of("--on", engine.toString()));
    if (engine.isHardware()) {
      command.add("--verify");
    }
    Path report = folder.resolve(part + ".html");
    command.addAll(List.of("--report", report.toString()));
    List<JsonNode> lines = execute(command);
    reports.add(report);
    JsonNode summary = lines.get(lines.size() - 1);
    if (summary.path("verified").asBoolean()) {
      JsonNode count = summary.path("verified_words");
      String what = count.isNumber() ? Units.count(count.asLong(), "word") : "every word";
      console.println("  The Verilog's output equals the bit-true model's, in " + what + ".");
    }
    return lines.stream().filter(line -> line.path("type").asText().equals("event")).toList();
  }

  /** Watches a simulated board that plays a capture, and returns every line. It needs Verilator. */
  Optional<List<JsonNode>> watch(Path capture, Path clips) throws IOException {
    if (!engine.equals(Engine.VERILATOR)) {
      console.println("  This part needs --on verilator.\n");
      return Optional.empty();
    }
    return Optional.of(
        execute(
            List.of(
                "watch",
                "--on",
                "verilator",
                "--play",
                capture.toString(),
                "--extract",
                clips.toString())));
  }

  /**
   * Prints each planted disturbance beside the first event that comes within {@code slack} of it,
   * and then the events that are left over.
   *
   * @param remark the last column's text for an event
   */
  void compare(
      List<Planted> planted, List<JsonNode> events, long slack, Function<JsonNode, String> remark) {
    match(planted, events, (event, fault) -> meets(event, fault, slack), remark);
  }

  /** Likewise for segments that follow each other, which match only if they start together. */
  void compareStarts(
      List<Planted> planted, List<JsonNode> events, long slack, Function<JsonNode, String> remark) {
    match(
        planted,
        events,
        (event, fault) -> Math.abs(event.path("start").asLong() - fault.start()) <= slack,
        remark);
  }

  private void match(
      List<Planted> planted,
      List<JsonNode> events,
      BiPredicate<JsonNode, Planted> matches,
      Function<JsonNode, String> remark) {
    TextTable table = new TextTable().left("planted", 0).right("from", 0).right("to", 0);
    table.right("found from", 12).right("to", 0).left("", 0);
    List<JsonNode> left = new ArrayList<>(events);
    for (Planted fault : planted) {
      JsonNode event = left.stream().filter(e -> matches.test(e, fault)).findFirst().orElse(null);
      plantedCount++;
      if (event == null) {
        table.add(fault.name(), fault.start(), fault.end(), "missed", "", "");
      } else {
        foundCount++;
        left.remove(event);
        table.add(
            fault.name(),
            fault.start(),
            fault.end(),
            event.path("start"),
            event.path("end"),
            remark.apply(event));
      }
      console.emit(
          JsonLine.of("planted")
              .put("part", part)
              .put("name", fault.name())
              .put("start", fault.start())
              .put("end", fault.end())
              .put("found", event == null ? null : span(event)));
    }
    for (JsonNode event : left) {
      extraCount++;
      table.add("(nothing)", "", "", event.path("start"), event.path("end"), remark.apply(event));
      console.emit(JsonLine.of("extra").put("part", part).put("found", span(event)));
    }
    console.println("\n" + table.toString().indent(2));
  }

  void summarise() {
    if (!reports.isEmpty()) {
      console.println(
          "Found %s of %s, and %s.\nOpen in a browser: %s"
              .formatted(
                  foundCount,
                  Units.count(plantedCount, "planted change"),
                  Units.count(extraCount, "other event"),
                  String.join(" ", reports.stream().map(Path::toString).toList())));
    }
    console.emit(
        JsonLine.summary()
            .put("planted", plantedCount)
            .put("found", foundCount)
            .put("extra", extraCount)
            .put("verified", (engine.isHardware() && !reports.isEmpty()) ? true : null)
            .put("reports", reports));
  }

  private static boolean meets(JsonNode event, Planted fault, long slack) {
    return event.path("start").asLong() < fault.end() + slack
        && event.path("end").asLong() > fault.start() - slack;
  }

  private static JsonLine span(JsonNode event) {
    return JsonLine.object()
        .put("start", event.path("start").asLong())
        .put("end", event.path("end").asLong());
  }

  private List<JsonNode> execute(List<String> command) throws IOException {
    console.println("  $ tripwave " + ShellWords.join(command));
    List<String> arguments = new ArrayList<>(command);
    arguments.add("--json");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    if (Main.run(arguments, InputStream.nullInputStream(), out, err) != 0) {
      throw new IllegalStateException(
          err.toString(UTF_8).replaceFirst("(?ms).*?^tripwave: ", "").strip());
    }
    return MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(out.toByteArray()).readAll();
  }
}
