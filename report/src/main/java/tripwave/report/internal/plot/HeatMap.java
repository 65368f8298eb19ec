package tripwave.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.KthSelector;
import tripwave.analysis.internal.text.JsonLine;

/**
 * A picture of any length in bounded memory, built a column at a time. Cells merge by their
 * maximum, so a brief or narrow signal stays visible. Row 0 is at the bottom, and values that are
 * not finite stay blank.
 */
public final class HeatMap {
  private static final int MOST_ROWS = 512;
  private static final int MOST_COLUMNS = 8192;
  private static final int MOST_CELLS = 1 << 20;

  /** Colours run from 1 to this; 0 is blank. */
  private static final int TOP_COLOUR = 255;

  private final int rows;
  private final int rowsPerCell;
  private final int height;
  private final int capacity;
  private final double origin;
  private final double step;
  private List<float[]> columns = new ArrayList<>();
  private int shift;
  private long count;

  /** A map with one column for each sample or row, from the first. */
  public HeatMap(int rows) {
    this(rows, 0, 1);
  }

  /** A map whose column i covers {@code step} positions from {@code origin + i * step}. */
  public HeatMap(int rows, double origin, double step) {
    Packing.requireGrid(origin, step);
    this.rows = Math.max(1, rows);
    this.rowsPerCell = (this.rows + MOST_ROWS - 1) / MOST_ROWS;
    this.height = (this.rows + rowsPerCell - 1) / rowsPerCell;
    this.capacity = Math.min(MOST_COLUMNS, MOST_CELLS / height);
    this.origin = origin;
    this.step = step;
  }

  /** Appends a column. A short one leaves its upper rows blank. */
  public void add(double[] column) {
    put(count, column);
  }

  /** Appends a column. A short one leaves its upper rows blank. */
  public void add(float[] column) {
    float[] cells = cells(count);
    for (int row = 0; row < Math.min(rows, column.length); row++) {
      raise(cells, row, column[row]);
    }
  }

  /** Records column number {@code index}, in any order. */
  public void put(long index, double[] column) {
    float[] cells = cells(index);
    for (int row = 0; row < Math.min(rows, column.length); row++) {
      raise(cells, row, (float) column[row]);
    }
  }

  /** Records one cell, in any order. A row outside the map is left out. */
  public void put(long index, int row, double value) {
    float[] cells = cells(index);
    if (row >= 0 && row < rows) {
      raise(cells, row, (float) value);
    }
  }

  int rows() {
    return rows;
  }

  private void raise(float[] cells, int row, float value) {
    int cell = rowsPerCell == 1 ? row : row / rowsPerCell;
    if (value > cells[cell] && value < Float.POSITIVE_INFINITY) {
      cells[cell] = value;
    }
  }

  private float[] cells(long index) {
    count = Math.max(count, index + 1);
    while (index >> shift >= capacity) {
      columns = pooled(2);
      shift++;
    }
    while (columns.size() <= index >> shift) {
      float[] blank = new float[height];
      Arrays.fill(blank, Float.NEGATIVE_INFINITY);
      columns.add(blank);
    }
    return columns.get((int) (index >> shift));
  }

  private List<float[]> pooled(int group) {
    List<float[]> pooled = new ArrayList<>();
    for (int first = 0; first < columns.size(); first += group) {
      float[] merged = columns.get(first).clone();
      for (float[] column : columns.subList(first + 1, Math.min(columns.size(), first + group))) {
        for (int cell = 0; cell < height; cell++) {
          merged[cell] = Math.max(merged[cell], column[cell]);
        }
      }
      pooled.add(merged);
    }
    return pooled;
  }

  /** From the 5th percentile, so that a few deep nulls do not wash out the picture, to the peak. */
  public double[] naturalRange() {
    double[] values = new double[columns.size() * height];
    int size = 0;
    float least = Float.POSITIVE_INFINITY;
    float peak = Float.NEGATIVE_INFINITY;
    for (float[] column : columns) {
      for (float value : column) {
        if (Float.isFinite(value)) {
          values[size++] = value;
          least = Math.min(least, value);
          peak = Math.max(peak, value);
        }
      }
    }
    if (size == 0) {
      return new double[] {0, 1};
    }
    double low = new KthSelector().select(Arrays.copyOf(values, size), null, size / 20);
    double floor = low < peak ? low : least;
    return new double[] {floor, peak > floor ? peak : floor + Math.max(1, Math.abs(floor))};
  }

  JsonLine json(Detail detail, double low, double high) {
    int group = detail.group(columns.size(), capacity);
    List<float[]> shown = pooled(group);
    byte[] colours = new byte[shown.size() * height];
    int at = 0;
    for (float[] column : shown) {
      for (float value : column) {
        double share = Math.max(0, Math.min(1, (value - low) / (high - low)));
        colours[at++] =
            (byte) (Float.isFinite(value) ? 1 + Math.round(share * (TOP_COLOUR - 1)) : 0);
      }
    }
    return JsonLine.object()
        .put("origin", origin)
        .put("step", step * (1L << shift) * group)
        .put("end", origin + step * count)
        .put("rows", rows)
        .put("rowsPerCell", rowsPerCell)
        .put("height", height)
        .put("low", low)
        .put("high", high)
        .put("colours", Packing.base64(colours));
  }
}
