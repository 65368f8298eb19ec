package tripwave.driver;

/** Sends 16-bit I/Q to a core that takes samples, in the width that it takes. */
final class IqItems {
  private final Device device;
  private final int[] items = new int[8192];

  IqItems(Device device) {
    this.device = device;
  }

  /** Sends {@code count} samples of {@code iq}, {@code stride} apart from sample {@code first}. */
  void send(short[] iq, int first, int stride, int count) {
    send(iq, first, stride, count, false);
  }

  /** Sends likewise. With {@code endsFrame}, the last sample has {@code tlast}. */
  void send(short[] iq, int first, int stride, int count, boolean endsFrame) {
    boolean narrow = device.itemBytes() == 2;
    for (int done = 0; done < count; done += items.length) {
      int part = Math.min(items.length, count - done);
      for (int n = 0, word = 2 * (first + done * stride); n < part; n++, word += 2 * stride) {
        int i = iq[word] & 0xFFFF;
        int q = iq[word + 1] & 0xFFFF;
        items[n] = narrow ? i >> 8 | (q & 0xFF00) : i | q << 16;
      }
      device.send(items, 0, part, endsFrame && done + part == count);
    }
    device.poll();
  }
}
