package tripwave.analysis.internal.input;

import java.util.Arrays;
import tripwave.analysis.internal.Session;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;

/**
 * Reads a capture's samples for an analysis. The first can be held, to be learned from, and are
 * then replayed. A request to stop ends the input, but a live one's held samples are not lost.
 */
public final class SampleOpening {
  /** The longest opening. It and what is learned from it fit a 256 MB heap. */
  public static final int LONGEST = 1 << 24;

  private static final int FIRST_ROOM = 1 << 21;

  private final Session session;
  private final SampleReader reader;
  private final boolean live;
  private short[] iq = new short[0];
  private int count;
  private boolean ended;
  private long position;

  /** Starts reading. The session closes the reader. */
  public SampleOpening(Session session, Capture capture) {
    this.session = session;
    this.reader = capture.reader();
    this.live = capture.isLive();
    session.onClose(reader::close);
  }

  /** Reads on, up to {@link #LONGEST}, and returns how many of that many samples there are. */
  public int hold(long samples) {
    int wanted = (int) Math.min(LONGEST, samples);
    while (count < wanted && !ended) {
      int room = Math.min(wanted, Math.max(FIRST_ROOM, 8 * count));
      iq = Arrays.copyOf(iq, 2 * room);
      count += Math.max(0, reader.readFully(iq, count, room - count));
      ended = count < room;
    }
    return Math.min(count, wanted);
  }

  /** Returns the samples that are held, as interleaved I and Q. Do not keep the array. */
  public short[] iq() {
    return iq;
  }

  /** Tells whether the whole input is held. */
  public boolean isAll() {
    return ended;
  }

  /**
   * Reads the next block from the first sample on, and returns its length: 0 or less at the end.
   */
  public int read(short[] block) {
    if (session.stopRequested() && !(live && position < count)) {
      return -1;
    }
    if (position < count) {
      int taken = (int) Math.min(block.length / 2, count - position);
      System.arraycopy(iq, 2 * (int) position, block, 0, 2 * taken);
      position += taken;
      return taken;
    }
    if (iq.length > 0) {
      iq = new short[0];
    }
    return ended ? -1 : reader.read(block);
  }
}
