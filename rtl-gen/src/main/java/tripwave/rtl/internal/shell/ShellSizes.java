package tripwave.rtl.internal.shell;

import tripwave.model.SettingException;
import tripwave.protocol.Frames;

/**
 * What is fixed when a shell is generated.
 *
 * @param bufferWords 32-bit words in the receive buffer, a power of two from 256 to 32,768
 * @param patienceClocks how long the buffer may stay full, with nothing for the host to read,
 *     before the shell takes itself for jammed and lets a break in
 */
public record ShellSizes(int bufferWords, int patienceClocks) {
  /** Enough for frames of the greatest length. */
  public static final ShellSizes DEFAULT = new ShellSizes(2048);

  /** Validates the size. */
  public ShellSizes {
    if (Integer.bitCount(bufferWords) != 1 || bufferWords < 256 || bufferWords > 32_768) {
      throw new SettingException(
          "the buffer must be a power of two from 256 to 32768 words, got " + bufferWords);
    }
    if (patienceClocks < 2) {
      throw new SettingException("the patience must be 2 clocks or more, got " + patienceClocks);
    }
  }

  /** Makes the sizes with a patience of about a second, which no core's pause comes near. */
  public ShellSizes(int bufferWords) {
    this(bufferWords, 1 << 26);
  }

  /** Returns the words that a host may have unacknowledged. */
  int credit() {
    return bufferWords - Receiver.RESERVE;
  }

  /** Two frames fit, so that one can arrive while the other is read. */
  int maxPayload() {
    return Math.min(Frames.MAX_PAYLOAD, credit() / 2 - 1);
  }
}
