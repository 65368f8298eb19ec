package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.concurrent.locks.LockSupport;
import tripwave.protocol.MailboxRegister;
import tripwave.protocol.Register;

/** A mailbox's registers as a link. It has no interrupt, so it polls. */
final class MailboxLink implements Link {
  private static final long NAP_NANOS = 200_000;

  /** Whole words of a device's registers, by word address. */
  interface Bus {
    int read(int address);

    void write(int address, int value);

    void close();
  }

  private final String name;
  private final Bus bus;
  private boolean closed;

  MailboxLink(String name, Bus bus) {
    this.name = name;
    this.bus = bus;
    if (bus.read(MailboxRegister.IDENTITY.spec().address()) != MailboxRegister.IDENTITY_VALUE) {
      bus.close();
      throw new DeviceException(
          name
              + ": this is not a tripwave mailbox.\n/sys/class/uio/*/name says which device is which.");
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length % Integer.BYTES != 0) {
      throw new IOException("a mailbox takes only whole words");
    }
    IntBuffer words = wordsOf(bytes, offset, length);
    while (words.hasRemaining()) {
      napUnless(give(words));
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = take(wordsOf(bytes, offset, length));
    napUnless(count);
    return Integer.BYTES * count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      bus.close();
    }
  }

  private synchronized int give(IntBuffer words) throws IOException {
    int count = available(MailboxRegister.ROOM, words);
    for (int n = 0; n < count; n++) {
      bus.write(MailboxRegister.TO_DEVICE.spec().address(), words.get());
    }
    return count;
  }

  private synchronized int take(IntBuffer words) throws IOException {
    int count = available(MailboxRegister.WAITING, words);
    for (int n = 0; n < count; n++) {
      words.put(bus.read(MailboxRegister.FROM_DEVICE.spec().address()));
    }
    return count;
  }

  private int available(Register register, IntBuffer words) throws IOException {
    if (closed) {
      throw new IOException("the link closed");
    }
    return Math.max(0, Math.min(words.remaining(), bus.read(register.spec().address())));
  }

  private static IntBuffer wordsOf(byte[] bytes, int offset, int length) {
    return ByteBuffer.wrap(bytes, offset, length).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }

  private static void napUnless(int moved) {
    if (moved == 0) {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }
}
