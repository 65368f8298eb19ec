package tripwave.report.internal.pages;

import java.util.Arrays;
import tripwave.io.capture.Capture;
import tripwave.model.spectrum.Spectrogram;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;

/** The report's picture of the signal itself: its spectrogram and its power. */
final class Overview {
  private static final int ROWS = 256;
  private static final long ASSUMED_LENGTH = 1 << 22;
  private static final double FULL_SCALE_DB = 20 * Math.log10(2 * 32_768);

  private final Capture capture;
  private final double gainDb;
  private final Spectrogram spectrogram;
  private final HeatMap map;
  private final int framesPerColumn;
  private final float[] column;
  private final int block;
  private final Envelope peaks;
  private final Envelope means;
  private int frames;
  private int inBlock;
  private long energy;
  private long peak;

  Overview(Capture capture) {
    this.capture = capture;
    this.gainDb = capture.gainDb();
    long length = capture.length().orElse(ASSUMED_LENGTH);
    // Overlap shows what falls on a frame's edge. A long capture has no pixels to spare for it.
    int hop = length <= ASSUMED_LENGTH ? ROWS / 2 : ROWS;
    framesPerColumn = (int) Math.max(2, Math.min(16, length / hop / 4000 + 1));
    column = new float[capture.format().complex() ? ROWS : ROWS / 2];
    map = new HeatMap(column.length, (ROWS - hop) / 2.0, (double) hop * framesPerColumn);
    spectrogram = new Spectrogram(ROWS, hop, (start, power) -> addFrame(power));
    block = (int) Math.max(8, Math.min(256, length / 8000 + 1));
    peaks = new Envelope(0, block);
    means = new Envelope(0, block);
  }

  void accept(short[] iq, int count) {
    spectrogram.accept(iq, 0, count);
    for (int done = 0; done < count; ) {
      int part = Math.min(block - inBlock, count - done);
      measure(iq, done, done + part);
      done += part;
      inBlock += part;
      if (inBlock == block) {
        endBlock();
      }
    }
  }

  /** Works in half steps, since a word stands for the middle of its step. */
  private void measure(short[] iq, int from, int to) {
    long sum = 0;
    long most = peak;
    for (int n = from; n < to; n++) {
      long i = 2L * iq[2 * n] + 1;
      long q = 2L * iq[2 * n + 1] + 1;
      long power = i * i + q * q;
      sum += power;
      most = Math.max(most, power);
    }
    energy += sum;
    peak = most;
  }

  HeatPanel spectrogram() {
    if (frames > 0) {
      endColumn();
    }
    double rate = capture.rate().orElse(1);
    double centre = capture.rate().isPresent() ? capture.frequency().orElse(0) : 0;
    double bottom = centre - rate / ROWS / 2 - (capture.format().complex() ? rate / 2 : 0);

    return new HeatPanel("Spectrogram", map)
        .unit("dBFS")
        .yAxis(bottom, bottom + rate * column.length / ROWS, frequencyUnit());
  }

  String frequencyUnit() {
    return capture.rate().isPresent() ? "Hz" : "cycles/sample";
  }

  LinePanel power() {
    if (inBlock > 0) {
      endBlock();
    }
    return new LinePanel("Power").unit("dBFS").series("peak", peaks).series("mean", means);
  }

  private void addFrame(float[] power) {
    for (int row = 0; row < column.length; row++) {
      column[row] += power[ROWS - column.length + row];
    }
    if (++frames == framesPerColumn) {
      endColumn();
    }
  }

  private void endColumn() {
    for (int row = 0; row < column.length; row++) {
      column[row] = (float) (10 * Math.log10(column[row] / frames + 1e-14) - gainDb);
    }
    map.add(column);
    Arrays.fill(column, 0);
    frames = 0;
  }

  private void endBlock() {
    peaks.add(10 * Math.log10((double) peak) - FULL_SCALE_DB - gainDb);
    means.add(10 * Math.log10((double) energy / inBlock) - FULL_SCALE_DB - gainDb);
    energy = 0;
    peak = 0;
    inBlock = 0;
  }
}
