package tripwave.cli.detect.ica;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.detect.Detection;
import tripwave.cli.detect.Finding;
import tripwave.cli.detect.Session;
import tripwave.cli.engine.IcaEngine;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.Report;
import tripwave.io.CsvWriter;
import tripwave.io.InputException;
import tripwave.model.ica.Box;
import tripwave.model.ica.EventKind;
import tripwave.model.ica.IcaScanner;

/** Wires a scanner to the findings, the trace file and the report. */
final class IcaDetection implements Detection {
  /** The column for how many cells or samples of an event raised the alarm. */
  static final String ALARMS = "alarms";

  private final Session session;
  private final Setup setup;
  private final IcaEngine engine;
  private final EventKind kind;
  private final FrequencyAxis axis;
  private final Picture picture;
  private final IcaScanner scanner;
  private final @Nullable CsvWriter traceFile;
  private long samples;

  IcaDetection(Session session, Setup setup, IcaEngine engine) {
    this.session = session;
    this.setup = setup;
    this.engine = engine;
    this.kind = setup.plan().baseline().kind();
    this.axis = new FrequencyAxis(session.capture());
    this.picture = new Picture(setup.plan(), axis);
    this.scanner =
        session.engine().isFloat()
            ? IcaScanner.floating(setup.plan(), new Outputs())
            : IcaScanner.on(engine::start, setup.plan(), new Outputs());
    this.traceFile = session.outputs().trace().map(this::startTrace).orElse(null);
    engine.eventsPerSecond().ifPresent(this::noteSlowLink);
  }

  @Override
  public String engine() {
    return session.engine().name();
  }

  @Override
  public JsonLine settings() {
    return setup.json(session.capture().gainDb());
  }

  @Override
  public Map<String, String> explanation() {
    return setup.explanation(session.rate(), session.capture().gainDb());
  }

  @Override
  public JsonLine profile() {
    return IcaProfile.write(setup.plan());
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
    if (samples < kind.frame() && !session.console().stopRequested()) {
      throw new InputException(
          session.capture().name(),
          "it has " + Units.count(samples, "sample") + ", and an event takes " + kind.frame(),
          "Give a longer capture.");
    }
    if (traceFile != null) {
      traceFile.commit();
    }
  }

  @Override
  public OptionalLong verifiedWords() {
    return session.engine().verify()
        ? OptionalLong.of(engine.verifiedWords())
        : OptionalLong.empty();
  }

  @Override
  public void illustrate(Report report, HeatPanel spectrogram) {
    picture.addTo(report, spectrogram);
  }

  @Override
  public void close() {
    if (traceFile != null) {
      traceFile.close();
    }
    engine.close();
  }

  /** Decimating would fold the spectrum, so a slow link is only named. */
  private void noteSlowLink(double eventsPerSecond) {
    double carried = eventsPerSecond * kind.frame() / kind.cells();
    if (session.rate() > carried) {
      session
          .console()
          .note(
              "the link carries %s and the input has %s, so this run is slower than real time"
                  .formatted(
                      Units.prefixed(carried, 3, "S/s"), Units.prefixed(session.rate(), 7, "S/s")));
    }
  }

  private CsvWriter startTrace(Path path) {
    List<Path> inputs = session.capture().files();
    return kind.isSpectral()
        ? CsvWriter.create(path, inputs, "sample", axis.key("frequency"), "information")
        : CsvWriter.create(path, inputs, "sample", "information");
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
      return session.outputs().wantsReport() || session.outputs().trace().isPresent();
    }

    @Override
    public void trace(long event, double[] information, int count) {
      if (session.outputs().wantsReport()) {
        picture.add(information, count);
      }
      for (int n = 0; traceFile != null && n < count; n++) {
        traceRow(traceFile, event + n, information[n]);
      }
    }

    @Override
    public void alarm(long start) {
      session.findings().alarm(start);
    }

    @Override
    public void box(Box box) {
      picture.add(box);
      Map<String, Object> details =
          kind.isSpectral() ? axis.details(kind, box) : Map.of(ALARMS, box.alarms());
      session.findings().event(new Finding(box.start(), box.end(), box.peak(), details, List::of));
    }
  }
}
