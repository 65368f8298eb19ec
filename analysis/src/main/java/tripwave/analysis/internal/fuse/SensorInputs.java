package tripwave.analysis.internal.fuse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.input.ArrangedRows;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.input.TableRows;
import tripwave.analysis.internal.text.Units;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.CaptureHints;
import tripwave.io.table.Column;
import tripwave.io.table.Table;
import tripwave.model.SettingException;

/** Opens files of any kind as one set of sensors. */
final class SensorInputs {
  private final Session session;
  private final FuseRequest asked;
  private final List<String> notes = new ArrayList<>();

  SensorInputs(Session session, FuseRequest asked) {
    this.session = session;
    this.asked = asked;
  }

  Rows open(List<Input> inputs) {
    if (inputs.isEmpty()) {
      throw new SettingException("there is no input to fuse");
    }
    if (!asked.offsets.isEmpty() && asked.offsets.size() != inputs.size()) {
      throw new SettingException(
          "`offsets` needs one position for each file: %d, not %d"
              .formatted(inputs.size(), asked.offsets.size()));
    }
    if (asked.channelWidth != null && !(asked.channelWidth >= 1)) {
      throw new SettingException("`channelWidth` must be 1 Hz or more");
    }
    List<FileKind> kinds =
        inputs.stream()
            .map(input -> Sources.kindOf(session.request(), input, asked.columns))
            .toList();
    requireKind("columns", asked.columns, kinds, FileKind.TABLE);
    requireKind("step", asked.step, kinds, FileKind.CAPTURE);
    requireKind("band", asked.bands, kinds, FileKind.SWEEP_LOG);
    requireKind("channelWidth", asked.channelWidth, kinds, FileKind.SWEEP_LOG);
    Rows rows = kinds.contains(FileKind.CAPTURE) ? captures(inputs, kinds) : text(inputs, kinds);
    notes.forEach(session::note);
    return rows;
  }

  private static void requireKind(
      String setting, @Nullable Object value, List<FileKind> kinds, FileKind kind) {
    Settings.refuse(
        setting,
        kinds.contains(kind) ? null : value,
        "is for " + Units.name(kind).replace('_', ' ') + "s, and the input has none");
  }

  private Rows text(List<Input> inputs, List<FileKind> kinds) {
    List<Rows> opened = new ArrayList<>();
    for (int n = 0; n < inputs.size(); n++) {
      opened.add(
          kinds.get(n) == FileKind.TABLE
              ? table(Sources.table(session, inputs.get(n)), inputs.get(n).isLive())
              : SweepSensors.of(session, Sources.sweeps(session, inputs.get(n)), asked));
    }
    if (opened.size() == 1) {
      return opened.get(0);
    }
    JoinedRows joined = new JoinedRows(opened, asked.offsets);
    notes.add(0, joined.note());
    return joined;
  }

  private Rows table(Table table, boolean live) {
    TableRows rows = new TableRows(table, table.columns(asked.columns));
    Rows arranged = ArrangedRows.of(session, rows, live);
    List<String> counters =
        table.columns().stream()
            .filter(
                column -> column.role() == Column.Role.COUNTER && !rows.columns().contains(column))
            .map(Column::name)
            .toList();
    if (!counters.isEmpty() && arranged.names().equals(rows.names())) {
      notes.add(
          "%s: taken for a counter, not a sensor: %s; `columns` overrides that"
              .formatted(table.name(), Names.some(counters)));
    }
    return arranged;
  }

  private Rows captures(List<Input> inputs, List<FileKind> kinds) {
    List<Capture> opened = new ArrayList<>();
    List<Length> offsets = new ArrayList<>();
    for (int n = 0; n < inputs.size(); n++) {
      if (kinds.get(n) != FileKind.CAPTURE) {
        throw new InputException(
            inputs.get(n),
            "is text, but " + inputs.get(kinds.indexOf(FileKind.CAPTURE)) + " is a capture",
            "Give only captures, or only tables and sweep logs.");
      }
      addChannels(inputs.get(n), opened);
      while (!asked.offsets.isEmpty() && offsets.size() < opened.size()) {
        offsets.add(asked.offsets.get(n));
      }
    }
    PowerRows rows = new PowerRows(opened, offsets, asked.step, session::stopRequested);
    session.onClose(rows::close);
    session.warnOf(rows::warnings);
    notes.addAll(rows.notes());
    return rows;
  }

  /** Each channel is a sensor. 16-bit words need no gain, which spares a pass to find one. */
  private void addChannels(Input input, List<Capture> opened) {
    CaptureHints hints = session.request().captureHints;
    Capture first = Capture.open(input, hints);
    boolean fits = first.format().word().bytes() == 2 && hints.gain() == null;
    boolean several = first.channels() > 1 && hints.channel() == null;
    if (first.isLive() || !(fits || several)) {
      opened.add(Sources.adopt(session, first));
      return;
    }
    first.close();
    for (int n = 0; n < (several ? first.channels() : 1); n++) {
      opened.add(
          Sources.adopt(
              session,
              Capture.open(
                  input, (fits ? hints.withGain(1.0) : hints).withChannel(first.channel() + n))));
    }
  }
}
