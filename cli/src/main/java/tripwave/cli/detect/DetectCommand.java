package tripwave.cli.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tripwave.cli.console.Console;
import tripwave.cli.console.JsonLine;
import tripwave.cli.console.Progress;
import tripwave.cli.console.Subcommand;
import tripwave.cli.console.Units;
import tripwave.cli.detect.kld.KldMethod;
import tripwave.cli.engine.EngineOptions;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;

/** {@code tripwave detect}: streams a capture through a method, and writes what it finds. */
@Command(
    footer = {
      "",
      "A LENGTH is a number of samples (38400, 38.4k) or a time (20ms). Examples:",
      "  tripwave detect cell.sigmf-meta --report cell.html",
      "  tripwave detect cell.cu8 --rate 1.92M --period 20ms --on verilator --verify",
      "  rtl_sdr -f 868M -s 1.92e6 - | tripwave detect - --format cu8 --rate 1.92M"
    })
public final class DetectCommand extends Subcommand {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "A capture, a named pipe, - for standard input, or rtl_tcp://HOST:PORT.")
  private String file;

  @Option(
      names = "--method",
      order = 1,
      paramLabel = "NAME",
      description = "The detector. Default: kld, the divergence between windows a period apart.")
  private String methodName = "kld";

  // A mixin that is a Method is a choice of --method, by the name of its field.
  @Mixin KldMethod kld;

  @Mixin private TuningOptions tuning;
  @Mixin private EngineOptions engine;
  @Mixin private CaptureOptions input;
  @Mixin private OutputOptions outputs;

  /** For the table of commands. */
  public DetectCommand() {}

  @Override
  protected int run(Console console) {
    methodName = methodName.toLowerCase(Locale.ROOT);
    Method method = chosenMethod();
    try (Capture capture = input.open(console, file)) {
      List<Path> inputs = new ArrayList<>(capture.files());
      if (tuning.profile != null && !tuning.profile.equals(outputs.saveProfile)) {
        inputs.add(tuning.profile);
      }
      outputs.check(inputs);
      double rate = capture.rate().orElse(Double.NaN);
      try (SampleReader reader = capture.reader();
          CsvSink csv =
              outputs.csv == null
                  ? null
                  : new CsvSink(outputs.csv, inputs, method.columns(), rate)) {
        detect(method, console, capture, new Opening(reader, rate, tuning.learn), csv);
      } finally {
        Inputs.warn(console, capture.warnings());
      }
    }
    return 0;
  }

  private void detect(
      Method method, Console console, Capture capture, Opening opening, @Nullable CsvSink csv) {
    Wording wording = new Wording(capture.rate().orElse(Double.NaN), method.columns());
    TextSink text = new TextSink(console, wording, capture.isLive());
    List<Findings.Sink> sinks = new ArrayList<>();
    sinks.add(console.json() ? new JsonSink(console, method.columns()) : text);
    Optional.ofNullable(csv).ifPresent(sinks::add);
    Findings findings = new Findings(sinks, capture.isLive());
    Optional<Profile> profile =
        Optional.ofNullable(tuning.profile).map(path -> Profile.read(path, methodName, capture));
    Session session =
        new Session(console, capture, opening, tuning, engine, outputs, profile, findings);

    try (Detection detection = method.start(session)) {
      introduce(session, detection);
      if (outputs.saveProfile != null) {
        Profile.write(outputs.saveProfile, methodName, detection.profile(), capture);
      }
      Optional<Overview> overview =
          Optional.ofNullable(outputs.report).map(unused -> new Overview(capture));
      long samples;
      try {
        samples = stream(session, detection, overview);
        detection.finish();
      } finally {
        // What was found before a device or a file failed is still worth having.
        findings.finish();
        text.finish(findings, outputs.top);
      }
      if (csv != null) {
        csv.commit();
      }
      if (outputs.report != null) {
        DetectReport.of(session, detection, overview.orElseThrow(), wording, samples)
            .write(outputs.report, console.repeatCommand());
      }
      summarise(session, detection.verifiedWords(), samples);
    }
  }

  private Method chosenMethod() {
    Map<String, CommandSpec> methods = new TreeMap<>(spec.mixins());
    methods.values().removeIf(mixin -> !(mixin.userObject() instanceof Method));
    CommandSpec chosen = methods.remove(methodName);
    if (chosen == null) {
      throw new IllegalArgumentException(
          "there is no method '"
              + methodName
              + "'\nGive --method "
              + String.join(" or ", methods.keySet())
              + ".");
    }
    for (OptionSpec given : spec.commandLine().getParseResult().matchedOptions()) {
      methods.forEach(
          (name, other) -> {
            if (other.findOption(given.longestName()) != null) {
              throw new IllegalArgumentException(
                  given.longestName()
                      + " belongs to --method "
                      + name
                      + "\nLeave it out, or give that method.");
            }
          });
    }
    return (Method) chosen.userObject();
  }

  private void introduce(Session session, Detection detection) {
    Console console = session.console();
    Capture capture = session.capture();
    console.emit(
        JsonLine.run("detect", detection.engine())
            .put("method", methodName)
            .put("input", capture.name())
            .put("settings", detection.settings().put("rate", session.rate())));
    String rate = session.rate() > 0 ? Units.prefixed(session.rate(), 7, "S/s") : "rate unknown";
    console.println(capture.name() + ": " + capture.format() + ", " + rate);
    detection.explanation().forEach((name, words) -> console.println(row(name, words)));
    console.println(row("engine", detection.engine()) + "\n");
  }

  private static String row(String name, String words) {
    return "  " + name + " ".repeat(Math.max(1, 12 - name.length())) + words;
  }

  private static long stream(Session session, Detection detection, Optional<Overview> overview) {
    Console console = session.console();
    Opening opening = session.opening();
    boolean live = session.capture().isLive();
    short[] block = new short[2 * Opening.BLOCK];
    long position = 0;
    try (Progress progress =
        console.progress("detect", session.capture().length().orElse(-1), "samples")) {
      // A live opening cannot be read again, so it is gone through even after Ctrl-C.
      while (!console.stopRequested() || (live && opening.holds(position))) {
        int count = opening.read(block, position);
        if (count <= 0) {
          break;
        }
        detection.accept(block, 0, count);
        if (live) {
          detection.flush();
        }
        overview.ifPresent(picture -> picture.accept(block, count));
        position += count;
        progress.update(position);
      }
    }
    return position;
  }

  private static void summarise(Session session, OptionalLong verifiedWords, long samples) {
    Findings findings = session.findings();
    Capture capture = session.capture();
    JsonLine summary =
        JsonLine.summary()
            .put("samples", samples)
            .put("events", findings.eventCount())
            .put("patterns", findings.patternCount())
            .put("clipped", capture.clipped() > 0 ? capture.clipped() : null)
            .put("not_finite", capture.notFinite() > 0 ? capture.notFinite() : null);
    String found =
        findings.eventCount() == 0 ? "No events" : Units.count(findings.eventCount(), "event");
    if (findings.patternCount() > 0) {
      found += " and " + Units.count(findings.patternCount(), "pattern");
    }
    session.console().println(found + " in " + Wording.length(samples, session.rate()) + ".");
    if (verifiedWords.isPresent()) {
      summary.put("verified", true).put("verified_words", verifiedWords.getAsLong());
      String words = Units.count(verifiedWords.getAsLong(), "output word");
      session.console().println("Verified " + words + " against the bit-true model.");
    }
    session.console().emit(summary);
  }
}
