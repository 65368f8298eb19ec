package tripwave.analysis.internal.detect.ica;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.detect.Canvas;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.engine.Placed;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.CsvWriter;
import tripwave.io.InputException;
import tripwave.model.ica.Box;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaScanner;
import tripwave.model.occupancy.Band;

/** Finds the events that a clean stretch makes improbable. */
public final class IcaDetection implements Detection {
  /** The column for how many cells or samples of an event raised the alarm. */
  static final String ALARMS = "alarms";

  private final DetectRun run;
  private final IcaSetup setup;
  private final EventKind kind;
  private final FrequencyAxis axis;
  private final @Nullable DoubleConsumer plot;
  private final @Nullable CsvWriter traceFile;
  private final IcaScanner scanner;
  private long samples;

  public IcaDetection(DetectRun run) {
    this.run = run;
    IcaPlanner planner = new IcaPlanner(run.asked(), run);
    var core = Placed.ica(run.connection(), planner.binsToSimulate());
    this.setup = planner.plan(core.sizes());
    this.kind = setup.plan().baseline().kind();
    this.axis = new FrequencyAxis(run.capture());
    Canvas canvas = run.canvas();
    this.plot = canvas == null ? null : plotOn(canvas);
    this.traceFile =
        run.session()
            .outputs()
            .csv(
                "trace",
                kind.isSpectral()
                    ? List.of("sample", axis.key("frequency"), "information")
                    : List.of("sample", "information"));
    this.scanner =
        run.connection().isFloat()
            ? IcaScanner.floating(setup.plan(), new Outputs())
            : IcaScanner.on(core::start, setup.plan(), new Outputs());
    noteSlowLink(run.connection().itemsPerSecond());
  }

  @Override
  public Engine engine() {
    return run.connection().engine();
  }

  @Override
  public List<String> columns() {
    Feature asked = run.asked().feature;
    return asked == null || asked == Feature.SPECTRUM ? axis.columns() : List.of(ALARMS);
  }

  @Override
  public JsonLine settings() {
    return setup.json(run.capture().gainDb());
  }

  @Override
  public Map<String, String> explanation() {
    return setup.explanation(run.rate(), run.capture().gainDb());
  }

  @Override
  public JsonLine profile() {
    return JsonLine.object().put("ica", IcaProfile.write(setup.plan()));
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    int trained = (int) Math.max(0, Math.min(count, setup.plan().origin() - samples));
    scanner.accept(iq, first + trained, count - trained);
    samples += count;
  }

  @Override
  public void flush() {
    scanner.flush();
  }

  @Override
  public void finish() {
    scanner.finish();
    if (samples < kind.frame() && !run.session().stopRequested()) {
      throw new InputException(
          run.capture().name(),
          "it has " + Units.count(samples, "sample") + ", and an event takes " + kind.frame(),
          "Give a longer capture.");
    }
  }

  /** Decimating would fold the spectrum, so a slow link is only named. */
  private void noteSlowLink(double eventsPerSecond) {
    double carried = eventsPerSecond * kind.frame() / kind.cells();
    if (run.rate() > carried) {
      run.session()
          .note(
              "the link carries %s and the input has %s, so this run is slower than real time"
                  .formatted(Units.prefixed(carried, 3, "S/s"), Units.rate(run.rate())));
    }
  }

  /** Returns what draws each event's information: in a map of cells, or in a line by sample. */
  private DoubleConsumer plotOn(Canvas canvas) {
    double origin = (double) setup.plan().origin();
    if (!kind.isSpectral()) {
      return canvas.curve(
              "Information", "bits", "information", origin, 1, setup.plan().rule().threshold())
          ::add;
    }
    Band band = new Band(axis.edge(kind, 0), axis.edge(kind, kind.cells()));
    Consumer<float[]> map = canvas.map("Information", kind.cells(), origin, kind.frame(), band);
    float[] column = new float[kind.cells()];
    int[] filled = {0};
    return bits -> {
      column[filled[0]++] = (float) bits;
      if (filled[0] == column.length) {
        map.accept(column);
        filled[0] = 0;
      }
    };
  }

  private void traceRow(CsvWriter file, long event, double information) {
    long sample = setup.plan().origin() + event / kind.cells() * kind.frame();
    double bits = Math.rint(information * 1e4) / 1e4;
    if (kind.isSpectral()) {
      file.row(sample, axis.middle(kind, (int) (event % kind.cells())), bits);
    } else {
      file.row(sample, bits);
    }
  }

  private final class Outputs implements IcaScanner.Listener {
    @Override
    public boolean wantsTrace() {
      return plot != null || traceFile != null;
    }

    @Override
    public void trace(long event, double[] information, int count) {
      for (int n = 0; plot != null && n < count; n++) {
        plot.accept(information[n]);
      }
      for (int n = 0; traceFile != null && n < count; n++) {
        traceRow(traceFile, event + n, information[n]);
      }
    }

    @Override
    public void alarm(long start) {
      run.ranking().alarm(start);
    }

    @Override
    public void box(Box box) {

      Map<String, Object> details =
          kind.isSpectral() ? axis.details(kind, box) : Map.of(ALARMS, box.alarms());
      run.ranking().event(new Event(box.start(), box.end(), box.peak(), details, List::of));
    }
  }
}
