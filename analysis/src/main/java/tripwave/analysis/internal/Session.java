package tripwave.analysis.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Listener;
import tripwave.analysis.Result;
import tripwave.analysis.Setup;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.CsvWriter;

/**
 * One run of any analysis. It owns what the run opens, and passes what the run says to the
 * listeners and the CSV file. A run opens its input, calls {@link #watched}, then {@link #start},
 * {@link #found} for each finding, and {@link #finish}.
 */
public final class Session implements AutoCloseable {
  private final Request request;
  private final List<Listener> listeners;
  private final Outputs outputs;
  private final Connection connection;
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final List<Supplier<List<String>>> warningSources = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private List<String> csvKeys = List.of();
  private @Nullable CsvWriter csv;
  private @Nullable Setup setup;

  /** Starts a run. Nothing is opened yet. */
  public Session(Request request) {
    this.request = request;
    this.listeners = new ArrayList<>(request.listeners);
    this.outputs = new Outputs(request);
    this.connection = new Connection(request.engine, request.verify, request.core, request.lanes);
    onClose(outputs::close);
    onClose(connection::close);
  }

  public Request request() {
    return request;
  }

  public Outputs outputs() {
    return outputs;
  }

  public Connection connection() {
    return connection;
  }

  /** Adds a listener for this run only. */
  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  /** Has something closed when the run ends, however it ends. */
  public void onClose(Runnable closer) {
    closers.push(closer);
  }

  /** Shows the run to any report. */
  public void watched(Object run) {
    for (Listener listener : listeners) {
      if (listener instanceof Illustrator illustrator) {
        illustrator.watch(run);
      }
    }
  }

  public boolean stopRequested() {
    for (int n = 0; n < listeners.size(); n++) {
      if (listeners.get(n).stopRequested()) {
        return true;
      }
    }
    return false;
  }

  /** Starts a piece of work; a {@code total} of -1 is unknown. */
  public Progress progress(String task, long total, String unit) {
    return new Progress(listeners, task, total, unit);
  }

  public void note(String message) {
    notes.add(message);
    listeners.forEach(listener -> listener.note(message));
  }

  /** Gives a warning, unless it has been given. */
  public void warn(String message) {
    if (warnings.add(message)) {
      listeners.forEach(listener -> listener.warning(message));
    }
  }

  /** Adds a reader's warnings to the run's. They are given even if it fails: they may say why. */
  public void warnOf(Supplier<List<String>> reader) {
    warningSources.add(reader);
  }

  /** Gives the readers' warnings so far. */
  public void giveWarnings() {
    warningSources.forEach(reader -> reader.get().forEach(this::warn));
  }

  /** Announces the settings, and starts the CSV file with these keys as its columns. */
  public void start(Setup settled, List<String> keys) {
    connection.linkWarning().ifPresent(this::warn);
    setup = settled;
    csvKeys = keys;
    csv = outputs.csv("csv", keys.stream().map(key -> key.replace('.', '_')).toList());
    listeners.forEach(listener -> listener.started(settled));
  }

  /** Passes on a finding that has no row in the CSV file, such as an alarm. */
  public void tell(Finding finding) {
    if (request.keepFindings) {
      findings.add(finding);
    }
    listeners.forEach(listener -> listener.found(finding));
  }

  /** Passes on a finding, and writes its row. */
  public void found(Columns.Found<?> finding) {
    tell(finding);
    if (csv != null) {
      csv.row(csvKeys.stream().map(key -> joined(finding.csvCell(key))).toList());
    }
  }

  /** Puts the files in place and ends the run, with a summary as values and as sentences. */
  public Result finish(JsonLine summary, String... sentences) {
    giveWarnings();
    outputs.commit();
    List<String> conclusion = new ArrayList<>(List.of(sentences));
    conclusion.removeIf(String::isEmpty);
    connection
        .verifiedWords()
        .ifPresent(
            words -> {
              summary.put("verified", true).put("verified_words", words);
              conclusion.add(
                  "Verified " + Units.count(words, "output word") + " against the bit-true model.");
            });
    Result result =
        new RunResult(
            summary,
            Objects.requireNonNull(setup),
            List.copyOf(findings),
            List.copyOf(notes),
            List.copyOf(warnings),
            List.copyOf(conclusion));
    listeners.forEach(listener -> listener.finished(result));
    return result;
  }

  @Override
  public void close() {
    onClose(this::giveWarnings);
    closeRest();
  }

  private void closeRest() {
    if (!closers.isEmpty()) {
      try {
        closers.pop().run();
      } finally {
        closeRest();
      }
    }
  }

  private static @Nullable Object joined(@Nullable Object cell) {
    return cell instanceof List<?> items
        ? items.stream().map(String::valueOf).collect(Collectors.joining("; "))
        : cell;
  }
}
