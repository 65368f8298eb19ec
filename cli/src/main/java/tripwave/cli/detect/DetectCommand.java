package tripwave.cli.detect;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tripwave.analysis.Detect;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.analysis.EngineOptions;
import tripwave.cli.console.Console;
import tripwave.cli.console.Converters;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.model.SettingException;

/** {@code tripwave detect}: streams a capture through a method, and writes what it finds. */
@Command(
    footer = {
      "",
      "A LENGTH is a number of samples (38400, 38.4k) or a time (20ms). Examples:",
      "  tripwave detect cell.sigmf-meta --report cell.html --extract clips",
      "  tripwave detect cell.cu8 --rate 1.92M --period 20ms --on verilator --verify",
      "  rtl_sdr -f 868M -s 1.92e6 - | tripwave detect - --format cu8 --rate 1.92M"
    })
public final class DetectCommand extends AnalysisCommand {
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
      description =
          "auto, or a paper's own method: kld or ica. Default: auto, or kld with one of its flags.")
  private String methodName = "";

  @Mixin private KldOptions kld;
  @Mixin private IcaOptions ica;
  @Mixin private TuningOptions tuning;
  @Mixin private EngineOptions engine;
  @Mixin private CaptureOptions input;

  /** Empty for the capture's own name. */
  @Option(
      names = "--annotate",
      order = 902,
      arity = "0..1",
      fallbackValue = "",
      paramLabel = "NAME",
      description =
          "Write the events as SigMF annotations, in the capture's own metadata or in a copy.")
  private @Nullable String annotate;

  @Option(
      names = "--trace",
      order = 903,
      paramLabel = "FILE.csv",
      description = "Write the statistic.")
  private @Nullable Path trace;

  @Option(
      names = "--save-profile",
      order = 904,
      paramLabel = "FILE.json",
      description = "Write the settings, for --profile.")
  private @Nullable Path saveProfile;

  @Option(
      names = "--extract",
      order = 906,
      paramLabel = "DIR",
      description = "Write each event's samples as its own SigMF recording.")
  private @Nullable Path extract;

  @Option(
      names = "--max-disk",
      order = 907,
      paramLabel = "SIZE",
      description = "Leave out clips that would take DIR past this size, such as 500M or 2GB.")
  private @Nullable String maxDisk;

  @Option(
      names = "--top",
      order = 905,
      paramLabel = "N",
      description = "How many of a file's events the text lists. Default: ${DEFAULT-VALUE}.")
  private int top = 50;

  /** For the table of commands. */
  public DetectCommand() {}

  @Override
  protected int run(Console console) {
    if (top < 0) {
      throw new SettingException("--top must be 0 or more, got " + top);
    }
    Detect detect = chosenMethod();
    String name = captureName();
    kld.configure(detect);
    ica.configure(detect);
    tuning.configure(detect);
    engine.configure(detect);
    input.configure(detect);
    given(
        annotate,
        copy -> {
          if (copy.isEmpty()) {
            detect.annotate();
          } else {
            detect.annotate(Path.of(copy));
          }
        });
    given(trace, detect::trace);
    given(extract, detect::extract);
    given(
        maxDisk, size -> detect.maxDisk(Converters.parsed("--max-disk", size, Units::parseBytes)));
    given(saveProfile, detect::saveProfile);
    DetectPrinter printer = new DetectPrinter(console, top);
    try {
      connected(detect, printer).run(List.of(Inputs.of(console, name)));
    } finally {
      // What was found before a device or a file failed is still worth having.
      printer.showRest();
    }
    return 0;
  }

  /** In {@code --annotate FILE} with no other file, the word is the capture and not the target. */
  private String captureName() {
    if (file != null) {
      return file;
    }
    String word = annotate;
    if (word == null || word.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "No capture was named");
    }
    annotate = "";
    return word;
  }

  private Detect chosenMethod() {
    return switch (methodName.toLowerCase(Locale.ROOT)) {
      case "" -> new Detect();
      case "auto" -> Detect.auto();
      case "kld" -> Detect.kld();
      case "ica" -> Detect.ica();
      default ->
          throw new SettingException(
              "there is no method '" + methodName + "'\nGive --method auto, ica or kld.");
    };
  }
}
