package tripwave.model.fusion;

import java.util.function.DoubleConsumer;
import tripwave.model.SettingException;

/**
 * The mean power of successive blocks of 16-bit I/Q, in dB of full scale. The block length may have
 * a fraction, so that captures at different rates keep step.
 */
public final class BlockPower {
  private static final double FULL_SCALE = 0x1p30;

  private final double length;
  private final DoubleConsumer sink;
  private long blocks;
  private long position;
  private long blockStart;
  private long blockEnd;
  private double energy;

  /** Gives {@code sink} each block's level, or NaN for digital silence, which is no reading. */
  public BlockPower(double length, DoubleConsumer sink) {
    if (!(length >= 1 && length <= 1e12)) {
      throw new SettingException("a block must hold from 1 to 1e12 samples, got " + length);
    }
    this.length = length;
    this.sink = sink;
    blockEnd = Math.round(length);
  }

  /** Takes the first {@code count} samples of interleaved I and Q. */
  public void accept(short[] iq, int count) {
    for (int done = 0; done < count; ) {
      int taken = (int) Math.min(count - done, blockEnd - position);
      long sum = 0;
      for (int i = 2 * done; i < 2 * (done + taken); i++) {
        int square = iq[i] * iq[i];
        sum += square;
      }
      energy += (double) sum;
      done += taken;
      position += taken;
      if (position == blockEnd) {
        endBlock();
      }
    }
  }

  private void endBlock() {
    double power = energy / (double) (blockEnd - blockStart) / FULL_SCALE;
    energy = 0;
    blocks++;
    blockStart = blockEnd;
    blockEnd = Math.round((double) (blocks + 1) * length);
    sink.accept(power > 0 ? 10 * Math.log10(power) : Double.NaN);
  }
}
