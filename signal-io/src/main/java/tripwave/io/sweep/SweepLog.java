package tripwave.io.sweep;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.io.ClockTime;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.CountedWarning;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.MissingMarkers;
import tripwave.io.internal.text.TextFile;
import tripwave.io.internal.text.TimeParser;
import tripwave.io.table.TableHints;

/**
 * A log of rtl_power, hackrf_sweep, rtl_power_fftw, soapy_power or RF Explorer, streamed a sweep at
 * a time.
 *
 * <pre>{@code
 * try (SweepLog log = SweepLog.open("band.csv.gz", TableHints.NONE)) {
 *   double[] levels = new double[log.bins()];
 *   while (log.next(levels)) { series.put(log.index(), ...); }
 * }
 * }</pre>
 *
 * Gaps are never closed up: {@link #index} leaps over missed sweeps, and the bins that a partial
 * sweep lacks are NaN. Every failure is an {@link InputException}.
 */
public final class SweepLog implements AutoCloseable {
  private static final int LEAST_BYTES_TO_TELL = 64;
  private static final double SPREADSHEET_TICK = 0.1;
  private static final String HOURLESS =
      "its times have lost their hours, as in a spreadsheet, so the first is taken to be 00";

  private final Input input;
  private final TextFile file;
  private final HopReader hops;
  private final FrequencyGrid grid;
  private final TimeParser clock;
  private final Cadence cadence;
  private final boolean hourless;
  private final boolean oneStampPerSweep;
  private final BitSet seen = new BitSet();
  private final CountedWarning missed = new CountedWarning("sweep", "missed, kept as a gap");
  private final CountedWarning partials =
      new CountedWarning("sweep", "partial, with gaps for the absent bins");
  private final CountedWarning backwards =
      new CountedWarning("step", "back in time, read in the file's order");
  private @Nullable Hop upcoming;
  private boolean begun;
  private long index = -1;
  private long missedBefore;
  private boolean partial;
  private double seconds = Double.NaN;

  private final @Nullable SweepFormat format;
  private boolean hasLevel;

  private SweepLog(Input input, TextFile file, @Nullable SweepFormat format, TableHints hints) {
    this.format = format;
    this.input = input;
    this.file = file;
    hops = new HopReader(input.name(), file, new MissingMarkers(hints.missing()));
    List<Hop> opening = hops.readAhead(input.isLive());
    if (opening.isEmpty()) {
      throw new InputException(
          input,
          "is not an rtl_power or hackrf_sweep log",
          "Its rows should read: date, time, low Hz, high Hz, bin width, samples, dB, dB, ...");
    }
    List<List<Hop>> sweeps = group(opening);
    List<Hop> settled = sameSettings(opening);
    grid = new FrequencyGrid(settled);
    List<String> dates = opening.stream().map(hop -> hop.date).distinct().toList();
    clock = TimeParser.of(dates, hints.dayFirst());
    hourless = TimeParser.lacksHour(opening.get(0).time);
    // A clock remembers its latest time, so the look ahead has one of its own.
    TimeParser ahead = TimeParser.of(dates, hints.dayFirst());
    double[] times = sweeps.stream().mapToDouble(rows -> rows.get(0).seconds(ahead)).toArray();
    cadence = Cadence.of(times, hourless ? SPREADSHEET_TICK : 0);
    long shared =
        sweeps.stream().filter(rows -> rows.get(0).hasStampOf(rows.get(rows.size() - 1))).count();
    oneStampPerSweep = grid.repeatsLast && 2 * shared > sweeps.size();
  }

  /** Opens a file, or standard input for {@code -}. */
  public static SweepLog open(String argument, TableHints hints) {
    return open(Input.of(argument), hints);
  }

  /** Opens a file or named pipe. */
  public static SweepLog open(Path path, TableHints hints) {
    return open(Input.of(path), hints);
  }

  /** Opens any input. A live one is waited for until three sweeps and 16 rows are in. */
  public static SweepLog open(Input input, TableHints hints) {
    SweepFormat format = SweepFormat.of(input).orElse(null);
    TextFile file = format == null ? TextFile.open(input, hints) : format.open(input);
    try {
      return new SweepLog(input, file, format, hints);
    } catch (InputException e) {
      file.lines().close();
      throw e;
    }
  }

  /** Tells whether the first bytes, which stay unread, name the program that made a sweep log. */
  public static boolean isMarked(Input input) {
    return SweepFormat.of(input).isPresent();
  }

  /** Tells whether the first rows of a text input, which stay unread, are those of a sweep log. */
  public static boolean isSweepLog(Input input, TableHints hints) {
    byte[] head = input.peek(LEAST_BYTES_TO_TELL, 1 << 14);
    TextFile file =
        TextFile.open(
            input.isLive() ? Input.of(input.name(), new ByteArrayInputStream(head)) : input, hints);
    try (var lines = file.lines()) {
      lines.rewind();
      var cells = new Cells(lines, file.dialect().separator(), file.dialect().mark());
      var hop = new Hop();
      var markers = new MissingMarkers(List.of());
      int votes = 0;
      for (int rows = 0; rows < 20 && lines.number() < 200 && cells.next(); ) {
        if (hop.read(cells, lines.number(), markers)) {
          // The look at a pipe may end inside its first row.
          hop.count =
              lines.isEnded() || hop.isPlausible()
                  ? hop.count
                  : (int) Math.ceil((hop.high - hop.low) / hop.width);
          votes += HopReader.isHop(hop) ? 1 : -1;
          rows++;
        }
      }
      return votes > 0;
    } catch (InputException e) {
      // Malformed JSON, say: the table reader has the better words for it.
      return false;
    }
  }

  /** Returns the name to show. */
  public String name() {
    return input.name();
  }

  /** Returns the files that no output may replace. */
  public List<Path> files() {
    return input.files();
  }

  /** Returns the program that made it. Only rtl_power's rows repeat their last level. */
  public String tool() {
    return format != null ? format.tool : grid.repeatsLast ? "rtl_power" : "hackrf_sweep";
  }

  /** Tells whether its sweeps have times. */
  public boolean hasClock() {
    return format != SweepFormat.HACKRF_BINARY;
  }

  /** Returns the number of levels in a sweep. */
  public int bins() {
    return grid.frequencies.length;
  }

  /** Returns the number of rows in a whole sweep. */
  public int hops() {
    return grid.hops();
  }

  /** Returns a copy of the bins' centres in Hz, rising. Hops may overlap or leave gaps. */
  public double[] frequencies() {
    return grid.frequencies.clone();
  }

  /** Returns the width of a bin in Hz. */
  public double binWidth() {
    return grid.binWidth;
  }

  /** Returns the stated start of the lowest hop, in Hz. */
  public double lowHz() {
    return grid.low;
  }

  /** Returns the stated end of the highest hop, in Hz. */
  public double highHz() {
    return grid.high;
  }

  /** Returns the usual time between sweeps, if the stamps show it. */
  public OptionalDouble stepSeconds() {
    return cadence.step() > 0 ? OptionalDouble.of(cadence.step()) : OptionalDouble.empty();
  }

  /** Reads the next recorded sweep, in dB with NaN for no value. Returns false at the end. */
  public boolean next(double[] levels) {
    Hop hop = begun ? upcoming : hops.next();
    begun = true;
    if (hop == null && !hasLevel) {
      throw new InputException(
          input,
          "every level in it is -inf or missing",
          "The receiver gave only zeros; check its driver and gain, and record again.");
    } else if (hop == null) {
      return false;
    }
    advanceClock(hop);
    Arrays.fill(levels, 0, bins(), Double.NaN);
    seen.clear();
    boolean whole = true;
    do {
      whole &= place(hop, levels);
      Hop before = hop;
      hop = hops.next();
      if (hop != null && startsSweep(hop, before)) {
        break;
      }
    } while (hop != null);
    upcoming = hop;
    partial = !whole || seen.cardinality() < grid.hops();
    partials.add(partial ? 1 : 0, () -> hasClock() ? time() : "sweep " + index);
    hasLevel = hasLevel || Arrays.stream(levels, 0, bins()).anyMatch(Double::isFinite);
    return true;
  }

  /** Returns the latest sweep's number from 0, counting the missed ones too. */
  public long index() {
    return index;
  }

  /** Returns how many sweeps were missed just before the latest. */
  public long missedBefore() {
    return missedBefore;
  }

  /** Tells whether the latest sweep lacks a row, or the end of one. */
  public boolean isPartial() {
    return partial;
  }

  /** Returns the latest sweep's time, for {@link ClockTime#format}. */
  public double seconds() {
    return hasClock() ? seconds : Double.NaN;
  }

  /** Returns the latest sweep's time, such as {@code 2024-03-01 06:30:00}. */
  public String time() {
    return ClockTime.format(seconds());
  }

  /** Returns how many sweeps were missed so far. */
  public long missedSweeps() {
    return missed.count();
  }

  /** Returns how many sweeps were partial so far. */
  public long partialSweeps() {
    return partials.count();
  }

  /** Returns what the user should know, each starting with the name. Reading can add more. */
  public List<String> warnings() {
    Stream<Optional<String>> found =
        Stream.concat(
            Stream.of(clock.warning(), Optional.ofNullable(hourless ? HOURLESS : null)),
            Stream.of(missed, partials, backwards, hops.strays, hops.unreadable)
                .map(CountedWarning::warning));
    return Stream.of(
            file.dialect().warnings(), found.flatMap(Optional::stream).toList(), input.warnings())
        .flatMap(List::stream)
        .map(warning -> name() + ": " + warning)
        .toList();
  }

  @Override
  public void close() {
    file.lines().close();
  }

  /** Splits rows into sweeps before the grid is known. */
  private static List<List<Hop>> group(List<Hop> rows) {
    List<List<Hop>> sweeps = new ArrayList<>();
    Set<Double> lows = new HashSet<>();
    for (Hop hop : rows) {
      List<Hop> current = sweeps.isEmpty() ? List.of() : sweeps.get(sweeps.size() - 1);
      if (current.isEmpty()
          || lows.contains(hop.low)
          || (hop.low < current.get(0).low && !hop.hasStampOf(current.get(current.size() - 1)))) {
        lows.clear();
        sweeps.add(new ArrayList<>());
      }
      lows.add(hop.low);
      sweeps.get(sweeps.size() - 1).add(hop);
    }
    return sweeps;
  }

  /** A second scan appended to the file must not blend into the first one's grid. */
  private static List<Hop> sameSettings(List<Hop> rows) {
    double width = rows.get(0).width;
    return rows.stream().takeWhile(hop -> Math.abs(hop.width / width - 1) < 0.01).toList();
  }

  private void advanceClock(Hop hop) {
    double stamped = hop.seconds(clock);
    double pause = stamped - seconds;
    missedBefore = cadence.missedIn(pause);
    missed.add(missedBefore, () -> "after " + time());
    backwards.add(pause < 0 ? 1 : 0, () -> "line " + hop.line);
    seconds = Double.isNaN(stamped) ? seconds + cadence.step() : stamped;
    index += 1 + missedBefore;
  }

  private boolean startsSweep(Hop hop, Hop before) {
    int number = numberOf(hop);
    boolean lowest = number < seen.nextSetBit(0);
    return seen.get(number) || ((oneStampPerSweep || lowest) && !hop.hasStampOf(before));
  }

  /** Copies a row's levels into the sweep, and returns whether all were there. */
  private boolean place(Hop hop, double[] levels) {
    int number = numberOf(hop);
    int[] places = grid.places(number);
    int expected = places.length + (grid.repeatsLast ? 1 : 0);
    // A short row may be cut inside its last number; a long one is two rows run together.
    int usable = hop.count > expected ? 0 : hop.cells < expected ? hop.cells - 1 : places.length;
    for (int n = 0; n < usable; n++) {
      levels[places[n]] = hop.levels[n];
    }
    seen.set(number);
    return usable == places.length;
  }

  private int numberOf(Hop hop) {
    int number = grid.indexOf(hop);
    if (number < 0) {
      throw new InputException(
          input,
          "line " + hop.line,
          "the scan's range or bin width changes here",
          "Split the log at that line, and read each part alone.");
    }
    return number;
  }
}
