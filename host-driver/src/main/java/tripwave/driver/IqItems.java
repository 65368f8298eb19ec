package tripwave.driver;

/** Sends 16-bit I/Q to a core that takes samples, in the width that it takes. */
final class IqItems {
  private final Device device;
  private final int lanes;
  private final boolean narrow;
  private final int[] items = new int[8192];

  /** Samples of an item that is not whole yet. They wait at the start of {@link #items}. */
  private int waiting;

  IqItems(Device device) {
    this(device, 1);
  }

  IqItems(Device device, int lanes) {
    this.device = device;
    this.lanes = lanes;
    this.narrow = device.itemBytes() == 2 * lanes;
  }

  /** Sends {@code count} samples of {@code iq}, {@code stride} apart from sample {@code first}. */
  void send(short[] iq, int first, int stride, int count) {
    send(iq, first, stride, count, false);
  }

  /** Sends likewise. With {@code endsFrame}, the last sample has {@code tlast}. */
  void send(short[] iq, int first, int stride, int count, boolean endsFrame) {
    for (int done = 0; done < count; ) {
      int part = Math.min(items.length - waiting, count - done);
      for (int n = 0, word = 2 * (first + done * stride); n < part; n++, word += 2 * stride) {
        int i = iq[word] & 0xFFFF;
        int q = iq[word + 1] & 0xFFFF;
        items[waiting + n] = narrow ? i >> 8 | (q & 0xFF00) : i | q << 16;
      }
      done += part;
      int held = waiting + part;
      waiting = held % lanes;
      int elements = held - waiting;
      if (narrow && lanes > 1) {
        elements /= 2;
        for (int n = 0; n < elements; n++) {
          items[n] = items[2 * n] | items[2 * n + 1] << 16;
        }
      }
      device.send(items, 0, elements, endsFrame && done == count);
      System.arraycopy(items, held - waiting, items, 0, waiting);
    }
    device.poll();
  }
}
