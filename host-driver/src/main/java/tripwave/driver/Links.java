package tripwave.driver;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.driver.internal.CommandWords;
import tripwave.model.SettingException;

/** Opens the link to a board from its address. See docs/links.md. */
public final class Links {
  /** The forms of an address, for help texts. */
  public static final String FORMS =
      "serial:PORT[@BAUD], ftdi:[SERIAL], xdma:[PREFIX], uio:[DEVICE] or exec:COMMAND";

  private static final Pattern ADDRESS =
      Pattern.compile("(?is)(serial|ftdi|xdma|uio|exec)(?::(.*))?");

  private record Address(String name, Supplier<Link> opener) {}

  private Links() {}

  /** Returns whether {@code text} names a kind of link, whatever follows the colon. */
  public static boolean isAddress(String text) {
    return ADDRESS.matcher(text).matches();
  }

  /** Returns an address as {@link Link#name} spells it. Throws if it is malformed. */
  public static String canonical(String address) {
    return parse(address).name();
  }

  /**
   * Opens a link, such as {@code serial:/dev/ttyUSB1}, {@code ftdi:} or {@code xdma:/dev/xdma0}.
   *
   * @throws IllegalArgumentException if the address is malformed
   * @throws DeviceException naming the fix, if a library, the device or a permission is missing
   */
  public static Link open(String address) {
    return parse(address).opener().get();
  }

  /** Returns whether libftdi, which {@code ftdi:} needs, can be loaded. It opens no device. */
  public static boolean hasLibftdi() {
    try {
      LibFtdi.load();
      return true;
    } catch (LinkageError e) {
      return false;
    }
  }

  private static Address parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      throw new SettingException("'" + address + "' is not a link\nGive " + FORMS + ".");
    }
    String kind = parts.group(1).toLowerCase(Locale.ROOT);
    String place = parts.group(2) == null ? "" : parts.group(2).strip();
    String name = kind + ":" + place;
    return new Address(
        name,
        switch (kind) {
          case "serial" -> {
            SerialLink.Place port = SerialLink.Place.parse(place);
            yield () -> SerialLink.open(name, port);
          }
          case "ftdi" -> () -> FtdiLink.open(name, place);
          case "uio" -> () -> UioBus.open(name, place.isEmpty() ? "/dev/uio0" : place);
          case "exec" -> {
            List<String> command = CommandWords.of(place);
            yield () -> ExecLink.open(name, command);
          }
          default -> () -> XdmaLink.open(name, place);
        });
  }
}
