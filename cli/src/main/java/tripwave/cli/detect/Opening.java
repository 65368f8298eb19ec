package tripwave.cli.detect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.cli.console.Extent;
import tripwave.io.capture.SampleReader;

/** The start of the input, held so that a method can learn from it before detecting in it. */
public final class Opening {
  /** The most samples that a detection gets at once. */
  public static final int BLOCK = 1 << 16;

  /** The longest opening. It and what is learned from it fit a 256 MB heap. */
  public static final int LONGEST = 1 << 24;

  private static final int SHORTEST = 1 << 10;
  private static final int USUAL = 1 << 20;
  private static final double FEWEST_SECONDS = 0.25;
  private static final double MOST_SECONDS = 20;

  private final SampleReader reader;
  private final int usualLength;
  private final boolean given;
  private short[] iq = new short[0];
  private int count;
  private boolean ended;

  Opening(SampleReader reader, double rate, @Nullable Extent length) {
    this.reader = reader;
    this.given = length != null;
    if (length != null) {
      long samples = length.count(rate, "--learn");
      if (samples < SHORTEST || samples > LONGEST) {
        throw new IllegalArgumentException(
            "--learn must be from " + SHORTEST + " to " + LONGEST + " samples, got " + samples);
      }
      usualLength = (int) samples;
    } else if (rate > 0) {
      double samples = Math.max(FEWEST_SECONDS * rate, Math.min(USUAL, MOST_SECONDS * rate));
      usualLength = (int) Math.max(BLOCK, Math.min(LONGEST, samples));
    } else {
      usualLength = USUAL;
    }
  }

  /** Returns {@code --learn}, or else a length that suits the sample rate. */
  public int usualLength() {
    return usualLength;
  }

  /** Returns whether the user chose the length. */
  public boolean isGiven() {
    return given;
  }

  /** Reads on, up to {@link #LONGEST}, and returns how many of that many samples there are. */
  public int take(long samples) {
    int wanted = (int) Math.min(LONGEST, samples);
    if (count < wanted && !ended) {
      iq = Arrays.copyOf(iq, 2 * wanted);
      count += Math.max(0, reader.readFully(iq, count, wanted - count));
      ended = count < wanted;
    }
    return Math.min(count, wanted);
  }

  /** Returns the samples taken so far, as interleaved I and Q. Do not keep the array. */
  public short[] iq() {
    return iq;
  }

  /** Returns whether the whole input has been taken. */
  public boolean isAll() {
    return ended;
  }

  /** Returns the next block of the input, held or not, and frees the opening once past it. */
  int read(short[] block, long position) {
    if (position < count) {
      int taken = (int) Math.min(block.length / 2, count - position);
      System.arraycopy(iq, 2 * (int) position, block, 0, 2 * taken);
      return taken;
    }
    if (iq.length > 0) {
      iq = new short[0];
    }
    return ended ? -1 : reader.read(block);
  }

  /** Returns whether samples that were already read lie at a position. */
  boolean holds(long position) {
    return position < count;
  }
}
