package tripwave.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import tripwave.analysis.internal.Request;
import tripwave.analysis.internal.Session;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.table.TableHints;
import tripwave.model.SettingException;

/**
 * The settings that every analysis has, and the way to run it. An analysis may be run many times,
 * but not by two threads at once.
 *
 * <p>A run throws {@link SettingException} for a setting that cannot be used, and {@link
 * InputException} for a file that cannot. It writes each file atomically, and never over an input.
 *
 * @param <A> the analysis itself, which each setting returns
 */
public abstract class Analysis<A extends Analysis<A>> {
  final Request request = new Request();

  Analysis() {}

  abstract Result analyse(Session session, List<Input> inputs);

  /** Says what a capture does not say itself, such as its rate. */
  public A hints(CaptureHints hints) {
    return with(() -> request.captureHints = hints);
  }

  /** Settles what a table or a sweep log leaves open, such as its separator. */
  public A hints(TableHints hints) {
    return with(() -> request.tableHints = hints);
  }

  /**
   * Names the columns that tell a long table's series apart, or "none". By default {@link Changes},
   * {@link Outliers} and {@link Fuse} find them.
   */
  public A by(String columns) {
    return with(() -> request.by = columns);
  }

  /** Reads the input as this kind of file, whatever it looks like. */
  public A kind(FileKind kind) {
    return with(() -> request.kind = kind);
  }

  /** Writes the findings to a CSV file too. */
  public A csv(Path file) {
    return with(() -> request.outputs.put("csv", file));
  }

  /** Adds a listener, such as a report. */
  public A listener(Listener listener) {
    return with(() -> request.listeners.add(listener));
  }

  /** Says whether the result holds the findings, as by default. An endless input should not. */
  public A keepFindings(boolean keep) {
    return with(() -> request.keepFindings = keep);
  }

  /** Runs on files by their names. Only {@link Fuse} takes more than one. */
  public Result run(String... files) {
    return run(Arrays.stream(files).map(Input::of).toList());
  }

  /** Runs on a file. */
  public Result run(Path file) {
    return run(List.of(Input.of(file)));
  }

  /** Runs on files, pipes or streams. */
  public Result run(List<Input> inputs) {
    try (Session session = new Session(request)) {
      return analyse(session, inputs);
    }
  }

  static Input only(List<Input> inputs) {
    if (inputs.size() != 1) {
      throw new SettingException("this analysis takes one input, not " + inputs.size());
    }
    return inputs.get(0);
  }

  @SuppressWarnings("unchecked") // Only this package can subclass, and each passes its own type.
  A with(Runnable change) {
    change.run();
    return (A) this;
  }
}
