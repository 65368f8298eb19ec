package tripwave.analysis.internal.generate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tripwave.io.AtomicFile;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.Extra;
import tripwave.rtl.core.Packaging;

/** A self-checking bench in plain Verilog, with its stimulus and expected words. */
final class BenchFiles {
  /** A multiple of every core's frames and lanes. */
  private static final int BLOCK = 1 << 16;

  /** After the capture, this many of its first samples come again with a result for each. */
  private static final int TRACED_SAMPLES = 4096;

  private final Packaging packaging;
  private final Exercise exercise;
  private final String stem;

  BenchFiles(Packaging packaging, Exercise exercise) {
    this.packaging = packaging;
    this.exercise = exercise;
    this.stem = "bench/" + packaging.name();
  }

  /** Returns the bench, the stimulus, and then the expected words of each lane. */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of(stem + "_tb.v", stem + "_stimulus.hex"));
    for (int lane = 0; lane < exercise.lanes(); lane++) {
      names.add(stem + "_expected" + (exercise.lanes() == 1 ? "" : lane) + ".hex");
    }
    return names;
  }

  /** Writes the files, and returns how many results the bench expects. */
  long write(Path folder, Capture capture, List<Path> inputs, String origin) throws IOException {
    Files.createDirectories(folder.resolve("bench"));
    List<AtomicFile> files = new ArrayList<>();
    try {
      names().forEach(name -> files.add(AtomicFile.create(folder.resolve(name), inputs)));
      Vectors vectors =
          new Vectors(
              packaging.core().shape(),
              files.get(1).writer(),
              files.stream().skip(2).map(AtomicFile::writer).toList());
      play(capture, vectors);
      if (vectors.expected() == 0) {
        throw new InputException(
            capture.name(),
            "too short: the core would give no result for the bench to check",
            "Give a longer capture.");
      }
      files.get(0).writer().write(bench(vectors.expected(), origin));
      files.forEach(AtomicFile::commit);
      return vectors.expected();
    } finally {
      files.forEach(AtomicFile::close);
    }
  }

  private void play(Capture capture, Vectors vectors) {
    SampleSink model = exercise.play(vectors);
    short[] block = new short[2 * BLOCK];
    short[] first = null;
    try (SampleReader reader = capture.reader()) {
      for (int count; (count = reader.readFully(block, 0, BLOCK)) > 0; ) {
        first = first != null ? first : Arrays.copyOf(block, 2 * Math.min(count, TRACED_SAMPLES));
        model.accept(block, 0, count);
      }
    }
    if (first != null && exercise.trace().isPresent()) {
      vectors.trace(exercise.trace().get());
      model.accept(first, 0, first.length / 2);
    }
  }

  /** A line of the template that starts with {@code ?WORD} stays only if WORD holds. */
  private String bench(long expected, String origin) throws IOException {
    Core.Shape shape = packaging.core().shape();
    Set<String> holding = new HashSet<>();
    for (Extra extra : Extra.values()) {
      holding.add((packaging.has(extra) ? "" : "NO_") + extra.name());
    }
    holding.add(shape.framed() ? "FRAMED" : "NO_FRAMED");
    holding.add(packaging.core() instanceof AdcCore ? "ADC" : "NO_ADC");
    List<String> names = names();
    String opens =
        IntStream.range(0, exercise.lanes())
            .mapToObj(
                lane ->
                    "    `OPEN(expected[%s], \"%s\")"
                        .formatted(lane, Path.of(names.get(2 + lane)).getFileName()))
            .collect(Collectors.joining("\n"));
    Map<String, Object> values =
        Map.of(
            "NAME",
            packaging.name(),
            "ORIGIN",
            origin,
            "ITEM_BITS",
            8 * shape.itemBytes(),
            "RESULT_WORDS",
            shape.resultWords(),
            "STAMP_WORDS",
            packaging.has(Extra.TIMESTAMP) ? Extra.TIMESTAMP_BITS / 32 : 0,
            "RESULTS",
            expected,
            "LANES",
            exercise.lanes(),
            "LANE",
            exercise.laneOfWord(),
            "OPENS",
            opens);
    try (InputStream template =
        Objects.requireNonNull(BenchFiles.class.getResourceAsStream("bench.v.txt"))) {
      String text =
          Pattern.compile("(?m)^\\?(\\w+) (.*\n)")
              .matcher(new String(template.readAllBytes(), StandardCharsets.UTF_8))
              .replaceAll(
                  line ->
                      holding.contains(line.group(1))
                          ? Matcher.quoteReplacement(line.group(2))
                          : "");
      return Pattern.compile("@([A-Z_]+)@")
          .matcher(text)
          .replaceAll(key -> Matcher.quoteReplacement(String.valueOf(values.get(key.group(1)))));
    }
  }
}
