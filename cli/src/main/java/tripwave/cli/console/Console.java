package tripwave.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tripwave.analysis.Fields;
import tripwave.analysis.internal.text.JsonLine;

/**
 * A command's streams. Text prints only without {@code --json} and JSON only with it, so a command
 * may simply offer both. Every line is flushed, since the input may be live.
 */
public final class Console {
  private final List<String> arguments;
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean ownsProcess;
  private final Stop stop;
  private boolean json;
  private boolean outputClosed;
  private boolean progressShown;

  private Console(
      List<String> arguments,
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean ownsProcess) {
    this.arguments = List.copyOf(arguments);
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.ownsProcess = ownsProcess;
    this.stop = new Stop(ownsProcess);
  }

  /** The process's own streams and signals. */
  public static Console ofProcess(List<String> arguments) {
    return new Console(
        arguments,
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true);
  }

  /** The given streams. Interrupting the command's thread stands for Ctrl-C. */
  public static Console of(
      List<String> arguments, InputStream in, OutputStream out, OutputStream err) {
    return new Console(arguments, in, out, err, false);
  }

  void setJson(boolean json) {
    this.json = json;
  }

  /** Whether {@code --json} was given. */
  public boolean json() {
    return json;
  }

  /** Prints a line of text, unless {@code --json} was given. */
  public void println(Object text) {
    if (!json) {
      write(printable(text.toString()));
    }
  }

  /** Prints a JSON line, if {@code --json} was given. A summary says if the run was cut short. */
  public void emit(Fields line) {
    if (json) {
      boolean cutShort = stop.wasRequested() && line.text("type").equals("summary");
      write((cutShort ? JsonLine.object().putAll(line).put("interrupted", true) : line).toString());
    }
  }

  /** Tells the user, on standard error, of something that was learned or assumed. */
  public void note(String message) {
    printError("note: " + message);
  }

  /** Tells the user, on standard error, of something that may spoil the result. */
  public void warn(String message) {
    printError("warning: " + message);
  }

  /** Standard input, which ends early on Ctrl-C. */
  public InputStream stdin() {
    return stoppable(in);
  }

  /** Standard output for binary data, unbuffered. */
  public OutputStream stdout() {
    return out;
  }

  /** Wraps a stream that may block, such as a named pipe, so that Ctrl-C ends it. */
  public InputStream stoppable(InputStream source) {
    return new StoppableInput(source, this::stopRequested);
  }

  /**
   * Whether to finish with what has been found: after Ctrl-C, or once nobody reads the output. Poll
   * it for every block. Until a command first asks, Ctrl-C ends the process as usual.
   */
  public boolean stopRequested() {
    return stop.poll();
  }

  /**
   * A progress line on standard error, which shows only on a terminal and only for slow work.
   *
   * @param total the amount of work, or a negative number if unknown
   * @param unit what is counted, such as "samples"
   */
  public ProgressLine progress(String label, long total, String unit) {
    return new ProgressLine(this, label, total, unit, ownsProcess);
  }

  /** This run's command line, quoted for a shell, with more words at its end. */
  public String repeatCommand(String... extra) {
    List<String> words = new ArrayList<>(List.of("tripwave"));
    words.addAll(arguments);
    int endOfOptions = words.indexOf("--");
    words.addAll(endOfOptions < 0 ? words.size() : endOfOptions, List.of(extra));
    return ShellWords.join(words);
  }

  void finish() {
    showProgress("");
    if (stop.wasRequested() && !outputClosed) {
      note("stopped early; the results cover the input read so far");
    }
  }

  synchronized void printError(String message) {
    showProgress("");
    err.print(printable(FlagNames.in(message)) + "\n");
  }

  /** Replaces the progress line; an empty one erases it. */
  synchronized void showProgress(String line) {
    if (progressShown || !line.isEmpty()) {
      err.print("\r" + printable(line) + "\033[K");
    }
    progressShown = !line.isEmpty();
  }

  private synchronized void write(String line) {
    if (outputClosed) {
      return;
    }
    showProgress("");
    try {
      out.write((line + "\n").getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      outputClosed = true;
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
          && !(ownsProcess && Terminal.outputIsPipe())) {
        throw new IllegalStateException("cannot write to standard output: " + e.getMessage(), e);
      }
      stop.request();
    }
  }

  /** Names from users' files must not steer the terminal. */
  private static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }
}
