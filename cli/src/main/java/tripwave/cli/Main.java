package tripwave.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import tripwave.cli.console.Console;
import tripwave.cli.console.Failures;
import tripwave.cli.console.Subcommand;

/** The {@code tripwave} command: picks a subcommand from {@link Commands} and runs it. */
public final class Main {
  private static final List<String> SHARED_FLAGS = List.of("--json", "--debug");

  private Main() {}

  /** Runs on the process's own streams, then exits. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    List<String> arguments = commandFirst(List.of(args));
    System.exit(run(arguments, Console.ofProcess(arguments)));
  }

  /** Runs in this process on the given streams and returns the exit code. */
  public static int run(List<String> args, InputStream in, OutputStream out, OutputStream err) {
    List<String> arguments = commandFirst(args);
    return run(arguments, Console.of(arguments, in, out, err));
  }

  private static int run(List<String> args, Console console) {
    try {
      return dispatch(args, console);
    } catch (Exception | VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, console, args.contains("--debug"));
    }
  }

  private static int dispatch(List<String> args, Console console) throws Exception {
    String first = args.isEmpty() ? "help" : args.get(0);
    switch (first) {
      case "--version", "-V", "version" -> console.println("tripwave " + version());
      case "--help", "-h", "help" -> {
        if (args.size() > 1 && !args.get(1).startsWith("-") && !args.get(1).equals("help")) {
          return execute(args.get(1), List.of("--help"), console);
        }
        console.println(Commands.overview());
      }
      default -> {
        return execute(first, args.subList(1, args.size()), console);
      }
    }
    return 0;
  }

  private static int execute(String name, List<String> args, Console console) throws Exception {
    Commands.Entry entry = Commands.named(name);
    Subcommand command = entry.load();
    return command.execute(entry.name(), entry.summary(), args, console);
  }

  /** Lets {@code tripwave --json detect …} mean {@code tripwave detect --json …}. */
  private static List<String> commandFirst(List<String> args) {
    int at = 0;
    while (at < args.size() && SHARED_FLAGS.contains(args.get(at))) {
      at++;
    }
    if (at == args.size()) {
      return List.of();
    }
    List<String> ordered = new ArrayList<>(args);
    ordered.add(0, ordered.remove(at));
    return ordered;
  }

  /** The release's number, or "development" when run from class folders. */
  public static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "development");
  }
}
