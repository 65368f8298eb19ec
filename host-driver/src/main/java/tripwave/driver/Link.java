package tripwave.driver;

import java.io.IOException;
import java.util.OptionalDouble;

/**
 * Bytes to and from a device. One thread writes while another reads, and {@link #close} may come
 * from a third. Either call may block: {@link Device} keeps the time-outs.
 */
public interface Link extends AutoCloseable {
  /** Returns the link's name for messages, as {@code --on} spells it. */
  String name();

  /** Sends all of the bytes. */
  void write(byte[] bytes, int offset, int length) throws IOException;

  /** Returns how many bytes it read, 0 if none came for a while, or -1 if none ever will. */
  int read(byte[] bytes, int offset, int length) throws IOException;

  /** Returns whether a full device holds writes back. If not, the driver never overfills it. */
  boolean hasBackpressure();

  /** Returns the bytes a second that the link can carry each way, if its rate is fixed. */
  default OptionalDouble bytesPerSecond() {
    return OptionalDouble.empty();
  }

  /**
   * Returns whether a read that times out or is cut short does harm. If so, the driver has the
   * device say something every second, and closes the link only after a read has ended.
   */
  default boolean mustFinishReads() {
    return false;
  }

  /** Releases the device, and makes a blocked read or write return soon. */
  @Override
  void close();
}
