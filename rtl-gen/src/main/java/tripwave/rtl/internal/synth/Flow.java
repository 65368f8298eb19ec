package tripwave.rtl.internal.synth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.rtl.ToolException;
import tripwave.rtl.hdl.Verilog;

/** Yosys and nextpnr on one design, in a folder that keeps the sources, netlist and logs. */
public final class Flow {
  private static final String NETLIST = "netlist.json";
  private static final String CELLS = "cells.txt";
  private static final String ROUTED = "routed.txt";
  private static final String DELAYS = "delays.sdf";
  private static final int MOST_PLACEMENTS = 3;
  private static final int RESEED = 1000;

  /** Yosys has put the count after the cell's name, and lately before it. */
  private static final Pattern CELL_COUNT =
      Pattern.compile("(?m)^ +(?:([A-Z]\\w+) +(\\d+)|(\\d+) +([A-Z]\\w+))$");

  private final Part part;
  private final Path folder;

  private Flow(Part part, Path folder) {
    this.part = part;
    this.folder = folder;
  }

  /** Synthesises a design, ready for routing. */
  public static Flow synthesise(Verilog verilog, Part part, Path folder) throws IOException {
    return synthesise(verilog, Map.of(), part, folder);
  }

  /**
   * Synthesises a design around modules that Yosys does not know.
   *
   * @param blackBoxes Verilog that gives their ports, by file name
   */
  public static Flow synthesise(
      Verilog verilog, Map<String, String> blackBoxes, Part part, Path folder) throws IOException {
    List<String> script = new ArrayList<>();
    script.add("read_verilog " + String.join(" ", verilog.writeTo(folder)));
    for (Map.Entry<String, String> box : blackBoxes.entrySet()) {
      Files.writeString(folder.resolve(box.getKey()), box.getValue());
      script.add("read_verilog -lib " + box.getKey());
    }
    // Until they are collected, each word of a table is a cell that every pass must visit.
    script.addAll(List.of("proc", "memory_collect", "opt_clean"));
    part.synthesis()
        .lines()
        .forEach(
            line -> script.add(line.startsWith("synth_") ? line + " -top " + verilog.top() : line));
    script.add("tee -q -o " + CELLS + " stat");
    if (part.family() != Family.ARTIX7) {
      // A current Yosys leaves these notes of the hierarchy, which an older nextpnr cannot place.
      script.add("delete t:$scopeinfo");
      script.add("write_json " + NETLIST);
    }
    Files.write(folder.resolve("synth.ys"), script);
    Tool.YOSYS.run(folder, folder.resolve("yosys.log"), List.of("-s", "synth.ys"));
    return new Flow(part, folder);
  }

  /** Returns how many cells of each resource synthesis made. Routing gives the final figures. */
  public Map<Resource, Integer> cells() throws IOException {
    Map<Resource, Integer> cells = new EnumMap<>(Resource.class);
    Matcher line = CELL_COUNT.matcher(Files.readString(folder.resolve(CELLS), ISO_8859_1));
    while (line.find()) {
      boolean nameFirst = line.group(1) != null;
      String cell = line.group(nameFirst ? 1 : 4);
      int count = Integer.parseInt(line.group(nameFirst ? 2 : 3));
      part.family()
          .synthesisedCells()
          .forEach(
              (resource, names) -> {
                if (cell.matches(names)) {
                  cells.merge(resource, count, Integer::sum);
                }
              });
    }
    return cells;
  }

  /**
   * Places and routes. Missing the target is no error here; the caller judges the frequencies. If
   * the router gets caught in a loop, the design is placed again with a seed 1,000 higher.
   *
   * @param further more flags for nextpnr, such as constraints and the output file
   */
  public Routing route(int seed, int targetMegahertz, List<String> further) throws IOException {
    Tool router = part.family().router();
    Path log = log(seed);
    for (long placement = 0; placement < MOST_PLACEMENTS; placement++) {
      List<String> arguments = new ArrayList<>(part.routerArguments());
      arguments.addAll(List.of("--json", NETLIST, "--timing-allow-fail"));
      arguments.addAll(List.of("--seed", Long.toString(seed + placement * RESEED)));
      arguments.addAll(List.of("--freq", Integer.toString(targetMegahertz)));
      arguments.addAll(further);
      Files.writeString(log, "");
      try {
        if (router.runUnless(Routing::isLooping, router.require(), folder, log, arguments)) {
          return Routing.parse(Files.readString(log, ISO_8859_1));
        }
      } catch (ToolException failure) {
        requireFit(Routing.parse(Files.readString(log, ISO_8859_1)));
        throw failure;
      }
    }
    throw new ToolException(
        "%s could route none of %s placements\nMake the core smaller; the last log is %s"
            .formatted(router.command(), MOST_PLACEMENTS, log));
  }

  /**
   * Routes to the pins in a file of the folder, and keeps the result for {@link #pack}.
   *
   * @param withDelays whether to keep every delay too, for {@link #delays}
   */
  public Routing routeToPins(int seed, int targetMegahertz, String constraints, boolean withDelays)
      throws IOException {
    List<String> files = new ArrayList<>(part.family().routerFiles(constraints, ROUTED));
    Files.deleteIfExists(folder.resolve(DELAYS));
    if (withDelays) {
      files.addAll(List.of("--sdf", DELAYS));
    }
    return route(seed, targetMegahertz, files);
  }

  /** Returns the delays that the last {@link #routeToPins} kept. */
  public Delays delays() throws IOException {
    return Delays.parse(Files.readString(folder.resolve(DELAYS), ISO_8859_1));
  }

  /** Returns nextpnr's log for a seed, which holds the critical paths. */
  public Path log(int seed) {
    return folder.resolve("nextpnr-" + seed + ".log");
  }

  /** Packs the last result of {@link #routeToPins} into a file that appears whole or not at all. */
  public void pack(String bitstream) throws IOException {
    String draft = bitstream + ".part";
    Family family = part.family();
    family.packer().run(folder, folder.resolve("pack.log"), family.packerFiles(ROUTED, draft));
    Files.move(folder.resolve(draft), folder.resolve(bitstream), ATOMIC_MOVE);
  }

  private void requireFit(Routing routing) {
    String excess =
        routing.area().entrySet().stream()
            .filter(entry -> entry.getValue().used() > entry.getValue().available())
            .map(
                entry ->
                    "%s %s of %s"
                        .formatted(
                            entry.getKey(), entry.getValue().used(), entry.getValue().available()))
            .collect(joining(", "));
    if (!excess.isEmpty()) {
      throw new ToolException(
          "the design does not fit the %s: %s\nMake the core smaller, or use a larger part."
              .formatted(part.name(), excess));
    }
  }
}
