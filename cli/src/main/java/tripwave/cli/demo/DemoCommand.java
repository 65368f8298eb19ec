package tripwave.cli.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.model.SettingException;
import tripwave.sim.Simulator;

/** {@code tripwave demo}: generate, simulate, verify and report, on synthetic scenes. */
public final class DemoCommand extends Subcommand {
  private static final List<Part> PARTS =
      List.of(
          new SamplesPart(),
          new AutoPart(),
          new WatchPart(),
          new KldPart(),
          new IcaPart(),
          new BocdPart());

  @Parameters(
      paramLabel = "PART",
      arity = "0..*",
      description =
          "A detector to show, such as kld, or samples for the manual's inputs. Default: all.")
  private List<String> names = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to. Default: ${DEFAULT-VALUE}.")
  private Path folder = Path.of("tripwave-demo");

  @Option(
      names = "--on",
      paramLabel = "ENGINE",
      description = "Where the detectors run. Default: verilator, or fixed if it is missing.")
  private String on = "";

  /** For the table of commands. */
  public DemoCommand() {}

  @Override
  protected int run(Console console) throws IOException {
    List<Part> parts = names.isEmpty() ? PARTS : names.stream().map(DemoCommand::named).toList();
    Engine best = Simulator.VERILATOR.isInstalled() ? Engine.VERILATOR : Engine.FIXED;
    Engine engine = on.isEmpty() ? best : Engine.parse(on);
    console.emit(JsonLine.run("demo", engine.toString()).put("folder", folder));
    if (on.isEmpty() && !engine.isHardware() && !names.equals(List.of("samples"))) {
      console.note(
          "Verilator is missing, so the demo runs the bit-true model and simulates no Verilog;"
              + " 'tripwave doctor' says how to get it");
    }
    Files.createDirectories(folder);
    DemoRun demo = new DemoRun(console, folder, engine);
    for (Part part : parts) {
      demo.play(part);
    }
    demo.summarise();
    return 0;
  }

  private static Part named(String name) {
    for (Part part : PARTS) {
      if (part.name().equalsIgnoreCase(name)) {
        return part;
      }
    }
    String choices = String.join(", ", PARTS.stream().map(Part::name).toList());
    throw new SettingException(
        "the demo has no part '" + name + "'\nChoose from: " + choices + ".");
  }
}
