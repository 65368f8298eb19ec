package tripwave.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.analysis.internal.detect.CloseUp;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;
import tripwave.support.Browser;
import tripwave.support.Figure;

class ReportTest {
  private static final String MARKUP = "</script><b id=\"x\">%s &amp; $1";
  private static final int SAMPLES = 2_000_000;
  private static final int SPIKE = 1_234_567;

  private final SplittableRandom random = new SplittableRandom(1);
  @TempDir Path folder;

  private double[] noise(int count) {
    return random.doubles(count).toArray();
  }

  Page everyKindOfPanel(Axis axis) {
    Envelope level = new Envelope();
    int[] block = random.ints(SAMPLES, 0, 100).toArray();
    block[SPIKE] = 900;
    level.add(block, 0, SAMPLES, 0.01);
    HeatMap spectrum = new HeatMap(1024, 0, 200);
    HeatMap states = new HeatMap(3, 0, 20_000);
    Envelope lower = new Envelope(0, 20_000);
    Envelope upper = new Envelope(0, 20_000);
    for (int column = 0; column < SAMPLES / 200; column++) {
      spectrum.put(column, column % 1024, 0);
    }
    spectrum.put(SPIKE / 200, 701, 50);
    for (int column = 0; column < 100; column++) {
      states.add(new double[] {column % 2, column % 40 == 0 ? 2 : 0, 1});
      lower.add(column == 70 ? Double.NaN : Math.sin(column / 9.0));
      upper.add(Math.sin(column / 9.0) + 0.5);
    }
    Page report =
        new Page("detect", MARKUP, axis).note(MARKUP).fact("events", 1).setting(MARKUP, 0.25);
    report.add(
        new HeatPanel("Spectrogram", spectrum)
            .yAxis(99e6, 101e6, "Hz")
            .unit("dB")
            .box(3e5, 4e5, 99.5e6, 100e6));
    report.add(new LinePanel("Level").series(MARKUP, level).threshold("threshold", 2).span(0, 2e5));
    report.add(
        new LinePanel("Belief")
            .series("low", lower)
            .band("interval", lower, upper)
            .point("AO", 5e5, 1));
    report.add(
        new HeatPanel("States", states)
            .rowNames(List.of("a", "b", MARKUP))
            .categories("idle", "busy", "collision"));
    report.add(new LinePanel("Empty").series("nothing", new Envelope()));
    List<CloseUp> insets =
        List.of(
            CloseUp.lines("Windows", "sample", 0, 1).series("now", noise(5000)),
            CloseUp.histogram("Histograms", "level", 0, 0.5)
                .series("now", noise(16))
                .series("before", noise(16)));
    report
        .table("Events", "start", "score", "name")
        .event(
            SPIKE,
            SPIKE + 10_000,
            insets.stream().map(PageTable::plot).toList(),
            SPIKE,
            0.66,
            MARKUP);
    return report;
  }

  @Test
  void drawsSpikesZoomsToEventsAndKeepsTextAsText() throws Exception {
    Path page = folder.resolve("report.html");
    everyKindOfPanel(Axis.samples(1.92e6)).write(page, "tripwave detect " + MARKUP);
    Browser browser =
        Browser.open(
            page,
            """
            const near = (plot, x, y) => plot.ctx.getImageData(
                plot.valToPos(x, "x", true) - 3, plot.valToPos(y, "y", true) - 3, 7, 7).data;
            const has = (data, test) => data.some((_, i) => i % 4 == 0 && test(...data.slice(i, i + 4)));
            const [heat, level] = sharedView.plots;
            const spike = has(near(level, 1234567, 8), (r, g, b, a) => b > r + 60 && a > 100);
            const cell = has(near(heat, 1234567, 100.37e6), (r, g, b) => r > 240 && g > 220 && b < 90);
            document.querySelector("tr.event").click();
            await settled();
            return [spike, cell, ...sharedView.plots.map((plot) => plot.scales.x.min)];
            """);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.result()).isEqualTo("true,true" + ",1219567".repeat(5));
    assertThat(browser.dom()).doesNotContain("<b id=");
    assertThat(browser.text()).contains("tripwave detect " + MARKUP, "Histograms", "0.66");
  }

  @Test
  void labelsUnevenClockTimesAndReportsScriptErrors() throws Exception {
    Envelope times = new Envelope();
    for (int row = 0; row < 120; row++) {
      times.add(1_700_000_040 + 60 * row + (row < 60 ? 0 : 86_400));
    }
    Path page = folder.resolve("clock.html");
    new Page("outliers", "log", Axis.clock(times))
        .add(new LinePanel("Flat").series("flat", Envelope.of(new double[120])))
        .write(page, "");
    Browser browser =
        Browser.open(page, "console.error('seen'); return sharedView.axis.describe(61);");
    assertThat(browser.result()).isEqualTo("2023-11-15 23:15:00, row 61");
    assertThat(browser.errors()).singleElement().asString().contains("seen");
  }

  @Test
  void staysUnderFiveMegabytesWhateverItHolds() {
    Page report = new Page("fuse", "big", Axis.rows());
    Envelope series = Envelope.of(noise(100_000));
    HeatMap map = new HeatMap(300);
    for (int column = 0; column < 3000; column++) {
      map.add(noise(300));
    }
    for (int panel = 0; panel < 5; panel++) {
      report
          .add(new HeatPanel("map", map))
          .add(new LinePanel("lines").series("a", series).series("b", series));
    }
    PageTable table = report.table("Events", "text");
    for (int event = 0; event < 50_000; event++) {
      table.event(event, event + 1, event < 3000 ? "<".repeat(2000) : "");
    }
    String html = report.html("tripwave fuse");
    assertThat(html.getBytes(UTF_8).length).isLessThan(5_000_000);
    assertThat(html).contains("\"total\":50000", "Permission is hereby granted");
  }

  @Test
  void figureHasARowForEachPairOfPlots() throws IOException {
    Figure figure = new Figure(2);
    for (int plot = 0; plot < 3; plot++) {
      figure.plot("Plot", "x", "y").line("a", noise(20)).points("b", noise(5), noise(5)).markX(3);
    }
    assertThat(ImageIO.read(figure.save(folder.resolve("figure.png")).toFile()).getHeight())
        .isEqualTo(580);
  }
}
