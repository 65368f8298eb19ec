package tripwave.driver;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;

/** Channel A of an FT2232H, or an FT232H, as a synchronous FIFO, through libftdi1. */
final class FtdiLink implements Link {
  private static final int VENDOR = 0x0403;
  private static final int FT2232H = 0x6010;
  private static final int FT232H = 0x6014;
  private static final int CHANNEL_A = 1;
  private static final byte ALL_PINS = (byte) 0xFF;
  private static final byte MODE_RESET = 0;
  private static final byte MODE_SYNCHRONOUS_FIFO = 0x40;
  private static final byte LATENCY_MILLIS = 2;
  private static final int RTS_CTS = 0x100;
  private static final int NOT_FOUND = -3;
  private static final int CANNOT_OPEN = -4;
  private static final int CANNOT_CLAIM = -5;
  private static final int READ_CHUNK = 16_384;
  private static final int WRITE_CHUNK = 65_536;

  /**
   * One USB packet. The library still fetches whole chunks, but a longer read would not return
   * while acknowledgements trickle in.
   */
  private static final int READ_BYTES = 510;

  private final String name;
  private final LibFtdi library;
  private final Pointer context;
  private final Memory outgoing = new Memory(WRITE_CHUNK);
  private final Memory incoming = new Memory(READ_BYTES);

  /** Transfers share this lock, so that closing never frees the context under one. */
  private final ReadWriteLock inUse = new ReentrantReadWriteLock(true);

  private boolean closed;

  private FtdiLink(String name, LibFtdi library, Pointer context) {
    this.name = name;
    this.library = library;
    this.context = context;
  }

  /** Opens the chip with that serial number, or the first one if it is empty. */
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
      done += transfer(() -> library.writeData(context, outgoing, part));
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = transfer(() -> library.readData(context, incoming, Math.min(READ_BYTES, length)));
    incoming.read(0, bytes, offset, count);
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  /** Waits for a transfer under way, which the library gives up after five seconds. */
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
    String wanted = serial.isEmpty() ? null : serial;
    int result = library.usbOpenDesc(context, VENDOR, FT2232H, null, wanted);
    if (result == NOT_FOUND) {
      result = library.usbOpenDesc(context, VENDOR, FT232H, null, wanted);
    }
    String refusal =
        switch (result) {
          case NOT_FOUND ->
              "found no FT2232H or FT232H"
                  + (serial.isEmpty() ? "" : " with that serial number")
                  + ".\nPlug the board in; 'lsusb -v -d 0403:' shows the chips and their serial numbers.";
          case CANNOT_OPEN ->
              "permission denied.\nPut this line in /etc/udev/rules.d/70-tripwave.rules and plug the board in again:"
                  + " SUBSYSTEM==\"usb\", ATTR{idVendor}==\"0403\", TAG+=\"uaccess\"";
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
    require(library.writeDataSetChunksize(context, WRITE_CHUNK));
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

  private int transfer(IntSupplier call) throws IOException {
    inUse.readLock().lock();
    try {
      if (closed) {
        throw new IOException("the link closed");
      }
      int count = call.getAsInt();
      if (count < 0) {
        throw new IOException(library.getErrorString(context));
      }
      return count;
    } finally {
      inUse.readLock().unlock();
    }
  }
}
