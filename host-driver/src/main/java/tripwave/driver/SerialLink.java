package tripwave.driver;

import static java.util.stream.Collectors.joining;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.model.SettingException;

/** A serial port, 8N1 with no handshake lines, through jSerialComm. */
final class SerialLink implements Link {
  private static final int BITS_PER_BYTE = 10;
  private static final int READ_MILLIS = 100;

  /** A port and its rate, as {@code PORT[@BAUD]} gives them. */
  record Place(String port, int baud) {
    private static final int DEFAULT_BAUD = 3_000_000;
    private static final int LEAST_BAUD = 1200;
    private static final int MOST_BAUD = 12_000_000;
    private static final Pattern BAUD = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([km]?)");

    static Place parse(String text) {
      int at = text.lastIndexOf('@');
      String port = at < 0 ? text : text.substring(0, at);
      if (port.isEmpty()) {
        throw new SettingException(
            "serial: needs a port\nGive one such as serial:/dev/ttyUSB1 or serial:COM4.");
      }
      return new Place(port, at < 0 ? DEFAULT_BAUD : baudOf(text.substring(at + 1)));
    }

    private static int baudOf(String text) {
      Matcher number = BAUD.matcher(text.toLowerCase(Locale.ROOT));
      if (number.matches()) {
        int power = number.group(2).isEmpty() ? 0 : number.group(2).equals("k") ? 3 : 6;
        double baud = new BigDecimal(number.group(1)).scaleByPowerOfTen(power).doubleValue();
        if (baud >= LEAST_BAUD && baud <= MOST_BAUD) {
          return (int) Math.round(baud);
        }
      }
      throw new SettingException(
          "'"
              + text
              + "' is not a baud rate from "
              + LEAST_BAUD
              + " to "
              + MOST_BAUD
              + "\nGive the rate that the board was built for, such as @115200 or @3M.");
    }
  }

  private final String name;
  private final SerialPort port;
  private final int baud;

  private SerialLink(String name, SerialPort port, int baud) {
    this.name = name;
    this.port = port;
    this.baud = baud;
  }

  static Link open(String name, Place place) {
    SerialPort port = find(name, place.port());
    port.setComPortParameters(place.baud(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, 0);
    LowLatency.request(port.getSystemPortPath());
    if (!port.openPort()) {
      throw new DeviceException(name + ": " + refusal(port.getLastErrorCode(), place.baud()));
    }
    return new SerialLink(name, port, place.baud());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = port.writeBytes(bytes, length - done, offset + done);
      if (count <= 0) {
        throw gone();
      }
      done += count;
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = port.readBytes(bytes, length, offset);
    if (count < 0) {
      throw gone();
    }
    return count;
  }

  @Override
  public boolean hasBackpressure() {
    return false;
  }

  @Override
  public OptionalDouble bytesPerSecond() {
    return OptionalDouble.of((double) baud / BITS_PER_BYTE);
  }

  @Override
  public void close() {
    port.closePort();
  }

  private static IOException gone() {
    return new IOException("the port is gone, as if unplugged");
  }

  private static SerialPort find(String name, String descriptor) {
    try {
      // Given a path that is absent, the library would try the same file name under /dev.
      if (descriptor.startsWith("/") && !new File(descriptor).exists()) {
        throw absent(name);
      }
      return SerialPort.getCommPort(descriptor);
    } catch (SerialPortInvalidPortException e) {
      throw absent(name);
    } catch (LinkageError e) {
      throw new DeviceException(
          name
              + ": jSerialComm cannot load its native library.\nIt unpacks into java.io.tmpdir;"
              + " point that at a folder that is writable and not mounted noexec.",
          e);
    }
  }

  private static DeviceException absent(String name) {
    String present =
        Arrays.stream(SerialPort.getCommPorts())
            .map(SerialPort::getSystemPortPath)
            .sorted()
            .collect(joining(", "));
    return new DeviceException(
        name
            + ": there is no such port.\nPlug the board in"
            + (present.isEmpty() ? "." : ", or choose from: " + present));
  }

  /** The library passes on the system's error number, but 2 is its own. */
  private static String refusal(int error, int baud) {
    String busy =
        "another program has the port.\nClose it; ModemManager also holds new ports for a while.";
    String other =
        "the port cannot be opened at "
            + baud
            + " baud (error "
            + error
            + ").\nCheck that it is a serial port, and that its bridge has this rate.";
    if (System.getProperty("os.name", "").startsWith("Windows")) {
      return error == 5 ? busy : other;
    }
    return switch (error) {
      case 1, 13 ->
          "permission denied.\nJoin the port's group, then log in again: sudo usermod -aG dialout $USER";
      case 2 -> "this program has the port open already.\nClose that device first.";
      case 11, 16, 35 -> busy;
      default -> other;
    };
  }
}
