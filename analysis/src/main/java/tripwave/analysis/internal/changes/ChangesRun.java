package tripwave.analysis.internal.changes;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.engine.Bocd;
import tripwave.analysis.internal.engine.BocdRequest;
import tripwave.analysis.internal.input.HeldSeries;
import tripwave.analysis.internal.input.RowOpening;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.input.TableRows;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.CsvWriter;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.table.Table;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Segment;
import tripwave.model.changes.Change;
import tripwave.model.changes.ChangeSearch;
import tripwave.model.changes.ChangeStream;
import tripwave.model.changes.Quantised;
import tripwave.model.changes.RunTrace;
import tripwave.model.changes.Series;

/** One search for changes. */
public final class ChangesRun {
  /** Hears of each series in turn. Its positions count its own values, in order of time. */
  public interface Observer {
    /** A series begins. */
    default void series(String title) {}

    /** A row with no value has NaN, and a run length of 0. */
    default void row(long position, double time, double value, int runLength) {}

    /** Takes a change, with the positions of its start and of its detection. */
    default void change(Finding finding, long start, long detected) {}
  }

  /** Changes are placed with hindsight, so the series is held in memory. */
  private static final int MOST_ROWS = 5_000_000;

  private static final int USUAL_OPENING = 100;

  private final Session session;
  private final ChangesRequest asked;
  private final Bocd bocd;
  private final TableRows rows;
  private ChangeColumns columns;
  private final @Nullable CsvWriter trace;
  private Observer observer = new Observer() {};
  private @Nullable ChangeSearch search;
  private @Nullable Double learnedHazard;
  private boolean introduced;
  private int seriesCount = 1;
  private long count;
  private long missing;
  private long changes;

  /** Opens the table, and checks the request against it. */
  public ChangesRun(Session session, ChangesRequest asked, BocdRequest form, Input input) {
    this.session = session;
    this.asked = asked;
    bocd = new Bocd(form, session.connection());
    Settings.requirePositive("noise", asked.noise);
    Settings.refuse(
        "learn",
        asked.realtime ? null : asked.learn,
        "is for `realtime`\nLeave it out, or give both.");
    Settings.refuse(
        "by",
        asked.realtime ? session.request().by : null,
        "needs the whole table\nLeave out `realtime`.");
    requireTable(input);
    Table table = Sources.table(session, input);
    rows = new TableRows(table, List.of(table.column(asked.column)));
    columns = new ChangeColumns(rows.timing(), false);
    trace = session.outputs().csv("trace", List.of("row", "value", "run_length", "probability"));
  }

  public Result run() {
    session.watched(this);
    if (asked.realtime) {
      follow();
    } else {
      searchAll();
    }
    return session.finish(
        JsonLine.summary()
            .put("rows", count)
            .put("missing", missing)
            .put("events", changes)
            .put("learned_hazard", learnedHazard),
        (changes == 0 ? "No change" : Units.count(changes, "change"))
            + " in "
            + Units.count(count, "row")
            + (missing == 0 ? "." : "; skipped " + Units.count(missing, "missing value") + "."),
        learnedHazard == null
            ? ""
            : "The learned hazard is " + Units.number(learnedHazard, 2) + ".");
  }

  public void observe(Observer report) {
    observer = report;
  }

  public Rows rows() {
    return rows;
  }

  /** Returns the scale of the search, which is known before any observer is called. */
  public ChangeSearch search() {
    return requireNonNull(search);
  }

  /** Returns the same search in floating point. */
  public FloatSettings reference() {
    return bocd.floating(1, search()::textbook);
  }

  private void requireTable(Input input) {
    FileKind kind = Sources.kindOf(session.request(), input);
    if (kind == FileKind.CAPTURE) {
      throw new InputException(
          input,
          "is a radio capture or other binary file, not a table",
          "For a capture, use 'tripwave detect' or 'tripwave predict'.");
    }
    if (kind == FileKind.SWEEP_LOG && asked.column == null) {
      throw new InputException(
          input,
          "is a sweep log, not a series",
          "Use 'tripwave outliers' or 'tripwave predict', or name a `column`.");
    }
  }

  private void searchAll() {
    List<HeldSeries> all =
        HeldSeries.read(
            session,
            rows.table(),
            rows.columns(),
            MOST_ROWS,
            () ->
                new InputException(
                    rows.name(),
                    "has more than the limit of " + Units.count(MOST_ROWS, "row"),
                    "Average or split the series, or give `realtime`."));
    boolean several = all.get(0).key() != null;
    columns = new ChangeColumns(rows.timing(), several);
    Predicate<HeldSeries> isLongEnough =
        held -> held.series().size() - held.series().missing() >= Series.FEWEST_VALUES;
    for (HeldSeries held : all) {
      if (isLongEnough.test(held) || all.stream().noneMatch(isLongEnough)) {
        search(held, several ? all.size() : 1);
      } else {
        session.warn(
            held.title() + " is left out: it has fewer than " + Series.FEWEST_VALUES + " values");
      }
    }
  }

  private void search(HeldSeries one, int seriesCount) {
    var held = one.series();
    this.seriesCount = seriesCount;
    Series series = learn(held.values());
    observer.series(one.title());
    Progress progress = session.progress("changes", series.size(), "values");
    var core = bocd.open(0);
    RunTrace verdicts;
    if (core == null) {
      introduce(Double.NaN, false);
      verdicts =
          search()
              .floating(
                  reference(),
                  (model, index) -> {
                    progress.advance(1);
                    if (bocd.learnsHazard() && index == series.size() - 1) {
                      learnedHazard = model.hazard();
                    }
                  });
    } else {
      Quantised data = search().quantise(core.sizes());
      introduce(data.step(), data.gapsShrunk());
      BocdSettings registers = bocd.registers(data.noiseFloor(), false);
      verdicts =
          search()
              .fixed(
                  data,
                  bocd.cap(),
                  registers,
                  out ->
                      core.start(
                          registers,
                          result -> {
                            out.result(result);
                            progress.advance(1);
                          }));
    }
    for (int row = 0, index = 0; row < held.size(); row++) {
      if (Double.isFinite(held.value(row))) {
        passed(
            row,
            held.row(row),
            held.time(row),
            held.value(row),
            verdicts.runLength(index),
            verdicts.probability(index++));
      } else {
        passed(row, held.row(row), held.time(row), Double.NaN, 0, 0);
      }
    }
    for (Change change : verdicts.changes()) {
      found(
          new ChangeColumns.Located(
              held.row(change.start()),
              held.row(change.end() - 1) + 1L,
              held.row(change.detected()),
              held.time(change.start()),
              change,
              one.key()),
          change.start(),
          change.detected());
    }
  }

  private void follow() {
    int length =
        asked.learn == null
            ? USUAL_OPENING
            : Settings.count(
                "learn", asked.learn, rows.timing().rate(), Series.FEWEST_VALUES, MOST_ROWS);
    RowOpening opening = new RowOpening(session, rows, "changes", "rows");
    learn(opening.hold(length).stream().mapToDouble(row -> row[0]).toArray());
    observer.series(rows.names().get(0));
    var core = bocd.open(0);
    Follower follower = new Follower();
    ChangeStream stream;
    if (core == null) {
      stream = ChangeStream.floating(search(), reference(), follower);
    } else {
      BocdSettings registers = bocd.registers(ChangeStream.fixedNoiseFloor(), false);
      stream =
          ChangeStream.fixed(
              search(), core.sizes(), registers, out -> core.start(registers, out), follower);
    }
    introduce(
        core == null ? Double.NaN : search().noise() / Math.sqrt(ChangeStream.fixedNoiseFloor()),
        false);
    opening.replay(
        (row, time, missed, partial) -> {
          if (Double.isFinite(row[0])) {
            follower.expect(time, row[0]);
            stream.accept(row[0]);
          } else {
            passed(count, count, time, Double.NaN, 0, 0);
          }
        });
    stream.finish();
  }

  private Series learn(double[] values) {
    long present = Arrays.stream(values).filter(Double::isFinite).count();
    if (present < Series.FEWEST_VALUES) {
      throw new InputException(
          rows.name(),
          "too short: '%s' has %s%s, and finding a change takes at least %d"
              .formatted(
                  rows.names().get(0),
                  Units.count(present, "value"),
                  asked.realtime ? " to `learn` from" : "",
                  Series.FEWEST_VALUES),
          rows.table().valueColumns().size() > 1
              ? "Give a longer series, another `column`, or `list` if the numbers run across the rows."
              : "Give a longer series.");
    }
    Series series = new Series(values);
    search = new ChangeSearch(series, asked.noise == null ? series.noise() : asked.noise);
    return series;
  }

  /** Takes what one count of fixed point is worth, or NaN in floating point. */
  private void introduce(double step, boolean gapsShrunk) {
    if (step > search().noise()) {
      session.giveWarnings();
      session.warn(
          "the series spans too much for fixed point to resolve its noise floor; `on` float has no such limit");
    }
    if (introduced) {
      return;
    }
    introduced = true;
    String column = rows.names().get(0);
    double noise = search().noise();
    JsonLine settings = bocd.settings().put("column", column).put("noise", noise);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("model", bocd.explanation());
    lines.put(
        "noise",
        Units.number(noise)
            + (seriesCount > 1 ? " in the first of " + seriesCount + " series" : ""));
    if (!Double.isNaN(step)) {
      settings.put("quantisation_step", step);
      lines.put(
          "quantised",
          "in steps of "
              + Units.number(step)
              + (gapsShrunk ? ", with wide gaps between values shrunk" : ""));
    }
    lines.put("engine", bocd.engine().toString());
    session.giveWarnings();

    JsonLine line = JsonLine.run("changes", bocd.engine()).put("input", rows.name());
    session.start(
        new RunSetup(line, settings, rows.name() + ": " + column, lines, asked.realtime),
        columns.events.keys());
  }

  private void passed(
      long position, long row, double time, double value, int runLength, double probability) {
    if (runLength == 0) {
      missing++;
    } else if (trace != null) {
      trace.row(row, value, runLength, (float) probability);
    }
    count++;
    observer.row(position, time, value, runLength);
  }

  private void found(ChangeColumns.Located change, long start, long detected) {
    changes++;
    var finding = columns.events.of(change);
    observer.change(finding, start, detected);
    session.found(finding);
  }

  /** Remembers the row and time of each recent value, to place what the stream finds. */
  private final class Follower implements ChangeStream.Listener {
    private final long[] rowOf = new long[ChangeStream.memory(bocd.cap())];
    private final double[] timeOf = new double[rowOf.length];
    private long values;
    private double value;

    void expect(double time, double next) {
      rowOf[slot(values)] = count;
      timeOf[slot(values++)] = time;
      value = next;
    }

    @Override
    public void verdict(Segment heaviest) {
      passed(
          count, count, timeOf[slot(values - 1)], value, heaviest.length(), heaviest.probability());
    }

    @Override
    public void alarm(long start, double probability) {
      session.tell(
          columns.alarms.of(
              new ChangeColumns.Alarm(row(start), count - 1, timeOf[slot(start)], probability)));
    }

    @Override
    public void settled(long origin, Change change) {
      long start = origin + change.start();
      found(
          new ChangeColumns.Located(
              row(start),
              row(origin + change.end()),
              row(origin + change.detected()),
              timeOf[slot(start)],
              change,
              null),
          row(start),
          row(origin + change.detected()));
    }

    private long row(long position) {
      return position == values ? count : rowOf[slot(position)];
    }

    private int slot(long position) {
      return (int) (position % rowOf.length);
    }
  }
}
