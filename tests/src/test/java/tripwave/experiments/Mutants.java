package tripwave.experiments;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import tripwave.cosim.Benches;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Cache;

/**
 * Reruns each core's tests on seeded single mutations of its Verilog. All of a core's mutations go
 * into one simulator build, and a file picks the one that is live.
 *
 * <p>Arguments: the seed, then the names of cores.
 */
public final class Mutants {
  private static final int PER_CORE = 120;

  /** More than any test needs, as the run with no mutation shows. */
  private static final int CLOCK_LIMIT = 6_000_000;

  private final Subject subject;
  private final long seed;
  private final Path selector;
  private final List<String> descriptions = new ArrayList<>();

  private Mutants(Subject subject, long seed) throws IOException {
    this.subject = subject;
    this.seed = seed;
    this.selector = Files.createDirectories(Cache.folder()).resolve(subject.module() + ".mutant");
  }

  public static void main(String[] args) throws IOException {
    System.setProperty("tripwave.waveforms", "false");
    long seed = args.length == 0 ? 1 : Long.parseLong(args[0]);
    for (Subject subject : Subject.named(List.of(args).stream().skip(1).toList())) {
      new Mutants(subject, seed).run();
    }
  }

  private void run() throws IOException {
    Benches.substitute(subject.core(), this::plant);
    select(0);
    subject
        .firstFailure()
        .ifPresent(
            failure -> {
              throw new AssertionError("with no mutation, " + failure);
            });
    int caught = 0;
    for (int n = 1; n <= PER_CORE; n++) {
      select(n);
      if (subject.firstFailure().isPresent()) {
        caught++;
      } else {
        System.out.printf("survived: %d %s%n", n, descriptions.get(n - 1));
      }
    }
    System.out.printf("%s: %d of %d caught%n", subject.core().name(), caught, PER_CORE);
  }

  private void select(int mutant) throws IOException {
    Files.writeString(selector, Integer.toHexString(mutant) + "\n");
  }

  private Verilog plant(Verilog bench) {
    List<Mutation> all = new ArrayList<>();
    subject.filesIn(bench).forEach((file, text) -> all.addAll(Mutation.allIn(file, text)));
    Collections.shuffle(all, new Random(seed));
    List<Mutation> chosen = all.subList(0, PER_CORE);
    descriptions.clear();
    chosen.forEach(one -> descriptions.add(one.describe(bench.files().get(one.file()))));

    Map<String, String> files = new HashMap<>(bench.files());
    chosen.stream()
        .collect(groupingBy(Mutation::file))
        .forEach((file, own) -> files.put(file, withAll(files.get(file), own, chosen)));
    String limit =
        "integer clocks = 0;\n"
            + "always @(posedge clk) begin clocks <= clocks + 1; if (clocks > %d) $fatal; end";
    files.compute(bench.top() + ".v", (file, text) -> declare(text, limit.formatted(CLOCK_LIMIT)));
    return new Verilog(bench.top(), bench.ports(), files);
  }

  private String withAll(String text, List<Mutation> own, List<Mutation> numbered) {
    StringBuilder edited = new StringBuilder(text);
    Map<Integer, List<Mutation>> lastFirst = new TreeMap<>(Comparator.reverseOrder());
    lastFirst.putAll(own.stream().collect(groupingBy(Mutation::start)));
    lastFirst.forEach(
        (start, here) -> {
          int end = here.get(0).end();
          String choice = "(" + text.substring(start, end) + ")";
          for (Mutation one : here) {
            choice =
                "mutant[0] == %d ? (%s) : %s"
                    .formatted(numbered.indexOf(one) + 1, one.mutated(), choice);
          }
          edited.replace(start, end, choice);
        });
    return declare(
        edited.toString(),
        "reg [31:0] mutant [0:0];\ninitial $readmemh(\"%s\", mutant);".formatted(selector));
  }

  private static String declare(String module, String lines) {
    int afterPorts = module.indexOf("\n);\n") + 4;
    return module.substring(0, afterPorts) + lines + "\n" + module.substring(afterPorts);
  }
}
