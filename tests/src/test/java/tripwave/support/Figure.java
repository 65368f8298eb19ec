package tripwave.support;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** A grid of line plots, saved as a PNG for the manual. */
public final class Figure {
  private static final int WIDTH = 1100;
  private static final int PANEL_HEIGHT = 290;
  private static final int[] COLOURS = {
    0x2563c9, 0xe8830c, 0x12936a, 0x9b4fc4, 0xd92d3a, 0x0e9fb8, 0x8a6240, 0x6b7785
  };

  private final int columns;
  private final List<Plot> plots = new ArrayList<>();

  public Figure(int columns) {
    this.columns = columns;
  }

  /** Adds the next plot, filling the grid row by row. */
  public Plot plot(String title, String xLabel, String yLabel) {
    Plot plot = new Plot(title, xLabel, yLabel);
    plots.add(plot);
    return plot;
  }

  /** Writes {@code docs/img/NAME.png} and returns its path. */
  public Path saveInDocs(String name) throws IOException {
    return save(Shared.root().resolve("docs/img/" + name + ".png"));
  }

  public Path save(Path png) throws IOException {
    int rows = (plots.size() + columns - 1) / columns;
    BufferedImage image = new BufferedImage(WIDTH, rows * PANEL_HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    int width = WIDTH / columns;
    for (int i = 0; i < plots.size(); i++) {
      plots
          .get(i)
          .chart()
          .draw(
              canvas,
              new Rectangle(i % columns * width, i / columns * PANEL_HEIGHT, width, PANEL_HEIGHT));
    }
    canvas.dispose();
    Files.createDirectories(png.toAbsolutePath().getParent());
    ImageIO.write(image, "png", png.toFile());
    return png;
  }

  /** One plot of a figure. */
  public static final class Plot {
    private final String title;
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private final XYPlot plot;

    private Plot(String title, String xLabel, String yLabel) {
      this.title = title;
      plot = new XYPlot(data, linear(xLabel), linear(yLabel), renderer);
      plot.setOutlinePaint(Color.LIGHT_GRAY);
    }

    private static NumberAxis linear(String label) {
      NumberAxis axis = new NumberAxis(label);
      axis.setAutoRangeIncludesZero(false);
      return axis;
    }

    /** Adds a line against 0, 1, 2… */
    public Plot line(String name, double[] y) {
      return line(name, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    public Plot line(String name, double[] x, double[] y) {
      int index = data.getSeriesCount();
      data.addSeries(name, new double[][] {x.clone(), y.clone()});
      renderer.setSeriesPaint(index, new Color(COLOURS[index % COLOURS.length]));
      renderer.setSeriesStroke(
          index, new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      return this;
    }

    public Plot points(String name, double[] x, double[] y) {
      renderer.setSeriesLinesVisible(data.getSeriesCount(), false);
      renderer.setSeriesShapesVisible(data.getSeriesCount(), true);
      return line(name, x, y);
    }

    /** Draws a vertical rule. */
    public Plot markX(double x) {
      plot.addDomainMarker(new ValueMarker(x, Color.GRAY, new BasicStroke(1)));
      return this;
    }

    /** Draws a horizontal rule. */
    public Plot markY(double y) {
      plot.addRangeMarker(new ValueMarker(y, Color.GRAY, new BasicStroke(1)));
      return this;
    }

    public Plot logX() {
      plot.setDomainAxis(doublingAxis(plot.getDomainAxis().getLabel()));
      return this;
    }

    public Plot logY() {
      plot.setRangeAxis(doublingAxis(plot.getRangeAxis().getLabel()));
      return this;
    }

    private static LogAxis doublingAxis(String label) {
      LogAxis axis = new LogAxis(label);
      axis.setBase(2);
      axis.setTickUnit(new NumberTickUnit(1));
      axis.setNumberFormatOverride(
          new DecimalFormat("0.###", DecimalFormatSymbols.getInstance(Locale.ROOT)));
      return axis;
    }

    public Plot rangeY(double low, double high) {
      plot.getRangeAxis().setRange(low, high);
      return this;
    }

    private JFreeChart chart() {
      JFreeChart chart =
          new JFreeChart(
              title, new Font(Font.SANS_SERIF, Font.BOLD, 14), plot, data.getSeriesCount() > 1);
      chart.setBackgroundPaint(Color.WHITE);
      return chart;
    }
  }
}
