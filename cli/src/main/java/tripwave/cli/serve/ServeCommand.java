package tripwave.cli.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.input.PlayedFile;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.build.DesignOptions;
import tripwave.cli.console.Console;
import tripwave.cli.console.ShellWords;
import tripwave.cli.console.Subcommand;
import tripwave.cli.input.CaptureOptions;
import tripwave.io.Input;
import tripwave.model.SettingException;
import tripwave.rtl.ToolException;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.sim.internal.Playback;
import tripwave.sim.internal.SimulatedBoard;

/** Runs a UART board's whole top module in Verilator, behind a pseudo-terminal. */
public final class ServeCommand extends Subcommand {
  private static final Duration NAP = Duration.ofMillis(50);

  @Mixin private DesignOptions options;

  @Option(
      names = "--port",
      paramLabel = "PATH",
      description = "Make this a link to the terminal while it is served, for a name that stays.")
  private @Nullable Path alias;

  @Option(
      names = "--play",
      paramLabel = "CAPTURE",
      description = "With --adc: what the converter plays, at its rate.")
  private @Nullable Path play;

  @Mixin private CaptureOptions capture;

  /** For picocli. */
  public ServeCommand() {}

  @Override
  protected int run(Console console) throws IOException {
    BoardTop design = options.design();
    if (play != null && !(design.core() instanceof AdcCore)) {
      throw new SettingException("--play needs a converter\nAdd --adc.");
    }
    try (PlayedFile played = play == null ? null : PlayedFile.of(Input.of(play), capture.hints());
        SimulatedBoard board =
            SimulatedBoard.start(design, design.simulated(), playback(design, played))) {
      // From here on Ctrl-C ends the loop below, so that the link is removed.
      console.stopRequested();
      Path port = alias == null ? board.port() : link(alias, board.port());
      try {
        announce(console, design, port);
        while (!console.stopRequested()) {
          if (!board.isRunning()) {
            throw new ToolException("the simulated board has stopped\nServe it again.");
          }
          LockSupport.parkNanos(NAP.toNanos());
        }
      } finally {
        if (alias != null) {
          Files.deleteIfExists(alias);
        }
      }
    }
    return 0;
  }

  @Override
  protected boolean runsUntilStopped() {
    return true;
  }

  private static Playback playback(BoardTop design, @Nullable PlayedFile played) {
    double clock = 1e6 * design.megahertz();
    return played == null
        ? Playback.NONE
        : new Playback(played.path(), played.rate().orElse(Playback.USUAL_PACE * clock) / clock);
  }

  /** A link that a killed server left behind points at a terminal too, and is replaced. */
  private static Path link(Path alias, Path terminal) throws IOException {
    if (Files.isSymbolicLink(alias)) {
      Path old = Files.readSymbolicLink(alias);
      if (old.equals(terminal) || (old.startsWith("/dev") && !Files.exists(alias))) {
        Files.delete(alias);
      }
    }
    return Files.createSymbolicLink(alias, terminal).toAbsolutePath();
  }

  private static void announce(Console console, BoardTop design, Path port) {
    String address = design.board().link().address().replace("PORT", port.toString());
    console.println(
        "A simulated %s with the %s core is at %s. Try:\n  %s\nCtrl-C unplugs it."
            .formatted(
                design.board().title(),
                design.core().name(),
                port,
                ShellWords.join(
                    List.of(
                        "tripwave",
                        design.core() instanceof AdcCore ? "watch" : "probe",
                        "--on",
                        address))));
    console.emit(
        JsonLine.run("serve", address)
            .put("board", design.board().name())
            .put("core", design.core().name())
            .put("port", port));
  }
}
