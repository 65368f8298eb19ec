package tripwave.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import com.sun.jna.ptr.ShortByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The FT2232H and FT232H chips on the bus. Programmers have the same product numbers, so each chip
 * is asked for its serial number and its EEPROM's mode, which neither claims nor resets it.
 */
final class FtdiChips implements AutoCloseable {
  static final String PERMISSION_DENIED =
      "permission denied.\nPut this line in /etc/udev/rules.d/70-tripwave.rules and plug the board in again:"
          + " SUBSYSTEM==\"usb\", ATTR{idVendor}==\"0403\", TAG+=\"uaccess\"";

  private static final int VENDOR = 0x0403;
  private static final int FT2232H = 0x6010;
  private static final int FT232H = 0x6014;

  // Channel A's mode is in the low bits of the EEPROM's first word.
  private static final int FT2232H_MODE_BITS = 0x7;
  private static final int FT232H_MODE_BITS = 0xF;
  private static final int MODE_245_FIFO = 1;

  private static final int MOST_SERIAL_BYTES = 128;

  private record Chip(Pointer device, String serial, boolean isFifo) {}

  private final LibFtdi library;
  private final LibUsb usb;
  private final Pointer context;
  private final List<Pointer> lists = new ArrayList<>();
  private final List<Chip> chips = new ArrayList<>();
  private boolean anyForbidden;

  FtdiChips(LibFtdi library, LibUsb usb, Pointer context) {
    this.library = library;
    this.usb = usb;
    this.context = context;
    list(FT2232H, FT2232H_MODE_BITS);
    list(FT232H, FT232H_MODE_BITS);
  }

  /** Returns the one chip in FIFO mode, among those with that serial number unless it is empty. */
  Pointer choose(String link, String serial) {
    List<Chip> named =
        chips.stream().filter(chip -> serial.isEmpty() || chip.serial().equals(serial)).toList();
    List<Chip> fifos = named.stream().filter(Chip::isFifo).toList();
    if (fifos.size() == 1) {
      return fifos.get(0).device();
    }
    throw new DeviceException(link + ": " + refusal(serial, named, fifos));
  }

  @Override
  public void close() {
    lists.forEach(library::listFree2);
  }

  private String refusal(String serial, List<Chip> named, List<Chip> fifos) {
    if (!fifos.isEmpty()) {
      return "several chips are in FIFO mode.\nChoose one: " + names(fifos, "ftdi:") + ".";
    }
    if (anyForbidden && (serial.isEmpty() || named.isEmpty())) {
      return PERMISSION_DENIED;
    }
    if (named.isEmpty()) {
      return "found no FT2232H or FT232H"
          + (serial.isEmpty() ? "" : " with that serial number")
          + ".\nPlug the board in; 'lsusb -v -d 0403:' shows the chips and their serial numbers.";
    }
    return "channel A is not set to 245 FIFO in the EEPROM of "
        + names(named, "")
        + ".\nA UART board needs serial:PORT. For a FIFO board see docs/boards.md, and never rewrite"
        + " a Digilent board's EEPROM.";
  }

  private static String names(List<Chip> chips, String prefix) {
    return chips.stream()
        .map(
            chip ->
                chip.serial().isEmpty() ? "a chip with no serial number" : prefix + chip.serial())
        .collect(joining(" or "));
  }

  /** A node of libftdi's list is two pointers: the next node, and the chip. */
  private void list(int product, int modeBits) {
    PointerByReference head = new PointerByReference();
    if (library.usbFindAll(context, head, VENDOR, product) <= 0) {
      return;
    }
    lists.add(head.getValue());
    for (Pointer node = head.getValue(); node != null; node = node.getPointer(0)) {
      ask(Objects.requireNonNull(node.getPointer(Native.POINTER_SIZE)), modeBits);
    }
  }

  private void ask(Pointer device, int modeBits) {
    PointerByReference handle = new PointerByReference();
    if (usb.open(device, handle) < 0) {
      anyForbidden = true;
      return;
    }
    library.setUsbdev(context, handle.getValue());
    byte[] serial = new byte[MOST_SERIAL_BYTES];
    boolean hasSerial =
        library.usbGetStrings2(context, device, null, 0, null, 0, serial, serial.length) >= 0;
    ShortByReference word = new ShortByReference();
    boolean isFifo =
        library.readEepromLocation(context, 0, word) >= 0
            && (word.getValue() & modeBits) == MODE_245_FIFO;
    library.setUsbdev(context, null);
    usb.close(handle.getValue());
    chips.add(new Chip(device, hasSerial ? Native.toString(serial, US_ASCII) : "", isFifo));
  }
}
