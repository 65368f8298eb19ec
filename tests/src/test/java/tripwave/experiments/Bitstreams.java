package tripwave.experiments;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tripwave.boards.EchoCore;
import tripwave.rtl.internal.board.Board;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.Boards;
import tripwave.rtl.internal.board.HostLink;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.rtl.internal.synth.Flow;
import tripwave.rtl.internal.synth.Part;
import tripwave.rtl.internal.synth.Resource;
import tripwave.rtl.internal.synth.Routing;
import tripwave.support.Cli;

/**
 * Builds every core for every board, and prints the table of docs/boards.md. Arguments narrow it to
 * some boards or cores; {@code bridge} is the FIFO bridge on an HX8K. It exits 1 if a build fails.
 */
public final class Bitstreams {
  private static final List<String> CORES = CoreKinds.names();
  private static final Map<String, String> BEHIND_A_CONVERTER =
      Map.of("icebreaker", "kld", "ulx3s", "monitor");
  private static final List<String> COLUMNS =
      List.of("logic", "block_ram", "single_port_ram", "multipliers");

  private Bitstreams() {}

  public static void main(String[] args) throws IOException {
    List<String> words = List.of(args);
    boolean bridgeOnly = words.equals(List.of("bridge"));
    Path folder = Files.createTempDirectory("tripwave-bitstreams-");
    System.out.println("Sources, logs and bitstreams go to " + folder + "\n");
    System.out.println(
        "| Board | Core | Logic | Block RAM | SPRAM | DSP | Clock, MHz | Fmax, MHz | Seed |\n"
            + "|---".repeat(9)
            + "|");
    boolean passed = true;
    for (String board : bridgeOnly ? List.<String>of() : chosen(Boards.names(), words)) {
      for (String core : chosen(CORES, words)) {
        passed &= printRow(board, core, folder);
        if (core.equals(BEHIND_A_CONVERTER.get(board))) {
          passed &= printRow(board, core + " --adc", folder);
        }
      }
    }
    if (words.isEmpty() || words.contains("bridge")) {
      passed &= printBridge(folder.resolve("bridge"));
    }
    System.exit(passed ? 0 : 1);
  }

  private static List<String> chosen(List<String> all, List<String> words) {
    List<String> named = all.stream().filter(words::contains).toList();
    return named.isEmpty() ? all : named;
  }

  private static boolean printRow(String board, String core, Path folder) {
    Path own = folder.resolve(board + "-" + core.replace(" -", ""));
    Stream<Object> rest = Stream.of("--board", board, "-o", own, "--json");
    Cli run = Cli.run(Stream.concat(Stream.of(("build " + core).split(" ", -1)), rest).toArray());
    String area = COLUMNS.stream().map(resource -> area(run, resource)).collect(joining(" | "));
    String last =
        run.exitCode() == 0
            ? run.summary().path("seed").asText("not routed")
            : run.err().lines().filter(line -> line.startsWith("tripwave: ")).collect(joining());
    System.out.printf(
        "| %s | %s | %s | %s | %s | %s |%n",
        board, core, area, clocks(run, "clock_hz"), clocks(run, "fmax_hz"), last);
    return run.exitCode() == 0;
  }

  private static String area(Cli run, String resource) {
    for (JsonNode line : run.json("area")) {
      if (line.get("resource").asText().equals(resource)) {
        return line.get("used") + (line.has("available") ? " / " + line.get("available") : "");
      }
    }
    return "";
  }

  private static String clocks(Cli run, String key) {
    return run.json("clock").stream()
        .map(line -> String.format(Locale.ROOT, "%.1f", line.get(key).asDouble() / 1e6))
        .collect(joining(", "));
  }

  /** No HX8K board has a FIFO chip, so nextpnr chooses the pins. */
  private static boolean printBridge(Path folder) throws IOException {
    Board hx8k = Boards.named("hx8k");
    Board withFifo =
        new Board(
            "bridge", "HX8K", hx8k.parts(), hx8k.pll(), new HostLink.Fifo(), false, List.of());
    BoardTop top = BoardTop.of(withFifo, "kld").withCore(new EchoCore());
    Routing routing =
        Flow.synthesise(top.verilog(""), Part.HX8K, folder)
            .route(1, (int) top.megahertz(), List.of());
    double fmax =
        routing.megahertz().entrySet().stream()
            .filter(clock -> clock.getKey().contains("ft_clk"))
            .findFirst()
            .orElseThrow()
            .getValue();
    System.out.printf(
        Locale.ROOT,
        "%nThe FIFO bridge and a shell on an HX8K: %d logic cells; the bus clock reaches %.1f MHz.%n",
        routing.area().get(Resource.LOGIC).used(),
        fmax);
    return fmax >= HostLink.Fifo.MEGAHERTZ;
  }
}
