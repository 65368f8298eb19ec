package tripwave.cli.detect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.cli.detect.ica.IcaMethod;
import tripwave.cli.detect.kld.KldMethod;
import tripwave.cli.engine.EngineOptions;
import tripwave.cli.input.CaptureOptions;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.io.capture.SigmfAnnotator;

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
      arity = "0..1",
      hideParamSyntax = true,
      description = "A capture, a pipe, - for standard input, or rtl_tcp://HOST:PORT.")
  private @Nullable String file;

  @Option(
      names = "--method",
      order = 1,
      paramLabel = "NAME",
      description = "The detector. Default: kld, the divergence between windows a period apart.")
  private String methodName = "kld";

  // A mixin that is a Method is a choice of --method, by the name of its field.
  @Mixin KldMethod kld;
  @Mixin IcaMethod ica;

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
    try (Capture capture = input.open(console, captureName())) {
      Warnings warnings = new Warnings(console, capture);
      try {
        detect(method, console, capture, warnings);
      } finally {
        warnings.print();
      }
    }
    return 0;
  }

  private void detect(Method method, Console console, Capture capture, Warnings warnings) {
    SigmfAnnotator annotator = outputs.annotator(capture);
    List<Path> kept = new ArrayList<>(capture.files());
    if (annotator != null) {
      kept.add(annotator.target());
    }
    if (tuning.profile != null && !tuning.profile.equals(outputs.saveProfile)) {
      kept.add(tuning.profile);
    }
    outputs.check(kept);
    Optional<Profile> profile =
        Optional.ofNullable(tuning.profile).map(path -> Profile.read(path, methodName, capture));
    double rate = capture.rate().orElse(Double.NaN);
    List<String> columns = method.columns(capture);
    Wording wording = new Wording(rate, columns);
    TextSink text = new TextSink(console, wording, capture.isLive());

    try (SampleReader reader = capture.reader();
        CsvSink csv = outputs.csv == null ? null : new CsvSink(outputs.csv, kept, columns, rate)) {
      Findings.Sink shown = console.json() ? new JsonSink(console, columns) : text;
      Findings findings =
          new Findings(csv == null ? List.of(shown) : List.of(shown, csv), capture.isLive());
      Opening opening = new Opening(reader, rate, tuning.learn);
      Session session =
          new Session(console, input, capture, opening, tuning, engine, outputs, profile, findings);
      try (Detection detection = method.start(session)) {
        Run run = new Run(session, detection, warnings);
        run.introduce(methodName);
        if (outputs.saveProfile != null) {
          Profile.write(outputs.saveProfile, methodName, detection.profile(), capture);
        }
        try {
          run.stream();
        } finally {
          // What was found before a device or a file failed is still worth having.
          findings.finish();
          text.finish(findings, outputs.top);
        }
        if (csv != null) {
          csv.commit();
        }
        run.writeReport(wording);
        if (annotator != null) {
          Annotations.write(
              annotator, capture.frequency().orElse(0), methodName, findings, console);
        }
        run.summarise();
      }
    }
  }

  /** In {@code --annotate FILE} with no other file, the word is the capture and not the target. */
  private String captureName() {
    if (file != null) {
      return file;
    }
    String word = outputs.annotate;
    if (word == null || word.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "No capture was named");
    }
    outputs.annotate = "";
    return word;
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
}
