package tripwave.cli.console;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import tripwave.analysis.Length;
import tripwave.model.occupancy.Band;

/**
 * The base of every command: a public class with picocli options and a {@link #run} method.
 *
 * <p>Options of type {@code double}, {@code int} and {@code long} accept {@code 1.92M} and {@code
 * 1e6}, and are finite. {@link Length} and {@link Band} are option types too. Enum values match in
 * any letter case.
 */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
public abstract class Subcommand {
  @Option(names = "--json", order = 1000, description = "Print JSON Lines instead of text.")
  private boolean json;

  // Main looks for this flag itself, since parsing may be what fails.
  @Option(names = "--debug", order = 1001, description = "Show the stack trace of an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 1002,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  /** For subclasses. */
  protected Subcommand() {}

  /**
   * Does the work and returns the exit code. {@link Failures} turns what it throws into a message.
   */
  protected abstract int run(Console console) throws Exception;

  /** Returns whether Ctrl-C is this command's usual end, and so cuts nothing short. */
  protected boolean runsUntilStopped() {
    return false;
  }

  /** Parses the arguments that follow the command's name, then runs it or prints its help. */
  public final int execute(String name, String summary, List<String> args, Console console)
      throws Exception {
    CommandLine parser = new CommandLine(this);
    parser.setCommandName("tripwave " + name);
    parser.setCaseInsensitiveEnumValuesAllowed(true);
    parser.setOverwrittenOptionsAllowed(true);
    parser.setExpandAtFiles(false);
    parser.setUsageHelpLongOptionsMaxWidth(26);
    Converters.register(parser);
    parser.parseArgs(args.toArray(new String[0]));
    if (help) {
      UsageMessageSpec usage = parser.getCommandSpec().usageMessage();
      if (usage.description().length == 0) {
        usage.description(summary);
      }
      console.println(parser.getUsageMessage(Ansi.OFF).stripTrailing());
      return 0;
    }
    console.setJson(json);
    int exitCode = run(console);
    if (!runsUntilStopped()) {
      console.finish();
    }
    return exitCode;
  }
}
