package tripwave.cli.info;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.console.Console;
import tripwave.cli.console.Subcommand;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.TableOptions;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;

/**
 * {@code tripwave info}: what a capture, sweep log or table holds, as the commands will read it.
 */
public final class InfoCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A capture, sweep log or table; - for standard input; or rtl_tcp://HOST:PORT.")
  private String file = "";

  @Mixin private CaptureOptions captureOptions = new CaptureOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  /** For the command table. */
  public InfoCommand() {}

  @Override
  protected int run(Console console) {
    Input input = Inputs.of(console, file);
    FileKind kind = captureOptions.kindOf(input, tableOptions);
    var facts = new Facts();
    facts.text("file", input.name()).json("kind", kind);
    switch (kind) {
      case CAPTURE -> {
        try (Capture capture = Capture.open(input, captureOptions.hints())) {
          new CaptureInfo(capture, facts).describe(console, input.isAddress());
          facts.warn(capture.warnings());
        }
      }
      case SWEEP_LOG -> {
        try (SweepLog log = SweepLog.open(input, tableOptions.hints())) {
          SweepInfo.describe(log, facts, console);
          facts.warn(log.warnings());
        }
      }
      case TABLE -> {
        try (Table table = Table.open(input, tableOptions.hints())) {
          TableInfo.describe(table, facts, console);
          facts.warn(table.warnings());
        }
      }
    }
    console.emit(JsonLine.of("run").put("command", "info").put("input", input.name()));
    facts.print(console);
    return 0;
  }
}
