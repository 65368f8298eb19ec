package tripwave.driver;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Channel A of an FT2232H, or an FT232H, as a synchronous FIFO, through libftdi1. */
final class FtdiLink implements Link {
  private static final int CHANNEL_A = 1;
  private static final byte CHANNEL_A_ENDPOINT = 0x02;
  private static final byte ALL_PINS = (byte) 0xFF;
  private static final byte MODE_RESET = 0;
  private static final byte MODE_SYNCHRONOUS_FIFO = 0x40;
  private static final byte LATENCY_MILLIS = 2;
  private static final int RTS_CTS = 0x100;

  private static final int CANNOT_OPEN = -4;
  private static final int CANNOT_CLAIM = -5;
  private static final int READ_CHUNK = 16_384;
  private static final int WRITE_CHUNK = 65_536;

  /** A write that the chip does not take is taken up again this often, so that closing gets in. */
  private static final int WRITE_MILLIS = 500;

  /**
   * One USB packet. The library still fetches whole chunks, but a longer read would not return
   * while acknowledgements trickle in.
   */
  private static final int READ_BYTES = 510;

  private final String name;
  private final LibFtdi library;
  private final LibUsb usb = LibUsb.load();
  private final Pointer context;
  private final IntByReference written = new IntByReference();
  private final Memory outgoing = new Memory(WRITE_CHUNK);
  private final Memory incoming = new Memory(READ_BYTES);

  /** Transfers share this lock, so that closing never frees the context under one. */
  private final ReadWriteLock inUse = new ReentrantReadWriteLock(true);

  private boolean closed;

  private interface Transfer {
    int run() throws IOException;
  }

  private FtdiLink(String name, LibFtdi library, Pointer context) {
    this.name = name;
    this.library = library;
    this.context = context;
  }

  /** Opens the chip with that serial number, or if that is empty the only one in FIFO mode. */
  static Link open(String name, String serial) {
    try {
      LibFtdi library = LibFtdi.load();
      Pointer context = library.create();
      if (context == null) {
        throw new DeviceException(
            name + ": libftdi cannot reach USB.\nIn a container, pass /dev/bus/usb through.");
      }
      FtdiLink link = new FtdiLink(name, library, context);
      try {
        link.connect(serial);
        link.configure();
      } catch (DeviceException | LinkageError e) {
        library.free(context);
        throw e;
      }
      return link;
    } catch (LinkageError e) {
      throw new DeviceException(
          name
              + ": libftdi 1.5 or later is not installed.\nTo get it: sudo apt-get install"
              + " libftdi1-2, or brew install libftdi",
          e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int part = Math.min(WRITE_CHUNK, length - done);
      outgoing.write(0, bytes, offset + done, part);
      done += transfer(() -> writeSome(part));
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = transfer(() -> readSome(Math.min(READ_BYTES, length)));
    incoming.read(0, bytes, offset, count);
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  /** Waits for a transfer under way, which soon ends. */
  @Override
  public void close() {
    inUse.writeLock().lock();
    try {
      if (!closed) {
        closed = true;
        library.setBitmode(context, ALL_PINS, MODE_RESET);
        library.usbClose(context);
        library.free(context);
      }
    } finally {
      inUse.writeLock().unlock();
    }
  }

  private void connect(String serial) {
    require(library.setInterface(context, CHANNEL_A));
    int result;
    try (FtdiChips chips = new FtdiChips(library, usb, context)) {
      result = library.usbOpenDev(context, chips.choose(name, serial));
    }
    String refusal =
        switch (result) {
          case CANNOT_OPEN -> FtdiChips.PERMISSION_DENIED;
          case CANNOT_CLAIM ->
              "another program has the chip's channel A.\nClose it; programmers and terminals are the usual ones.";
          default -> "";
        };
    if (!refusal.isEmpty()) {
      throw new DeviceException(name + ": " + refusal);
    }
    require(result);
  }

  private void configure() {
    require(library.setBitmode(context, ALL_PINS, MODE_RESET));
    require(library.setLatencyTimer(context, LATENCY_MILLIS));
    require(library.readDataSetChunksize(context, READ_CHUNK));

    require(library.setflowctrl(context, RTS_CTS));
    require(library.tcioflush(context));
    require(library.setBitmode(context, ALL_PINS, MODE_SYNCHRONOUS_FIFO));
  }

  private void require(int result) {
    if (result < 0) {
      throw new DeviceException(
          name + ": " + library.getErrorString(context) + ".\nPlug the board in again.");
    }
  }

  /**
   * libftdi's own write fails for good after five seconds, and does not say how much it sent. The
   * chip's handle is the second pointer of the context.
   */
  private int writeSome(int length) throws IOException {
    Pointer handle = context.getPointer(Native.POINTER_SIZE);
    int result =
        usb.bulkTransfer(handle, CHANNEL_A_ENDPOINT, outgoing, length, written, WRITE_MILLIS);
    if (result < 0 && result != LibUsb.TIMED_OUT) {
      throw new IOException("usb bulk write failed");
    }
    return written.getValue();
  }

  private int readSome(int length) throws IOException {
    int count = library.readData(context, incoming, length);
    if (count < 0) {
      throw new IOException(library.getErrorString(context));
    }
    return count;
  }

  private int transfer(Transfer call) throws IOException {
    inUse.readLock().lock();
    try {
      if (closed) {
        throw new IOException("the link closed");
      }
      return call.run();
    } finally {
      inUse.readLock().unlock();
    }
  }
}
