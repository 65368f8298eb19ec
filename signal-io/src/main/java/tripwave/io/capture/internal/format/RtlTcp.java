package tripwave.io.capture.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.TunerSettings;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.capture.internal.CaptureLayout;
import tripwave.io.internal.BlockStream;

/** A connection to rtl_tcp: a 12-byte greeting, then cu8. Settings not given stay the server's. */
final class RtlTcp extends BlockStream {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)rtl_tcp:(?://)?(\\[[0-9a-f:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/?");
  private static final int USUAL_PORT = 1234;
  private static final int TIMEOUT_MILLIS = 10_000;
  private static final int GREETING_BYTES = 12;
  private static final byte SET_FREQUENCY = 1;
  private static final byte SET_RATE = 2;
  private static final byte SET_MANUAL_GAIN = 3;
  private static final byte SET_GAIN_TENTHS = 4;
  private static final byte SET_PPM = 5;

  private final Socket socket;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final @Nullable ArrivalRate arrivals;
  private boolean ended;

  private RtlTcp(Socket socket, @Nullable Double rate) throws IOException {
    super(socket.getInputStream());
    arrivals = rate == null ? null : new ArrivalRate(rate);
    this.socket = socket;
  }

  static CaptureLayout connect(Input input, CaptureHints hints) throws IOException {
    if (hints.skipBytes() != null
        || (hints.format() != null && !hints.format().equals(SampleFormat.CU8))) {
      throw new InputException(
          input, "always gives bare cu8 samples", "Leave out `format` and `skipBytes`.");
    }
    byte[] rate = command(input, SET_RATE, "`rate`", hints.rate());
    byte[] frequency = command(input, SET_FREQUENCY, "`frequency`", hints.frequency());
    InetSocketAddress address = addressOf(input);
    var socket = new Socket();
    try {
      socket.connect(address, TIMEOUT_MILLIS);
      socket.setSoTimeout(TIMEOUT_MILLIS);
      byte[] greeting = socket.getInputStream().readNBytes(GREETING_BYTES);
      if (greeting.length < GREETING_BYTES
          || !new String(greeting, ISO_8859_1).startsWith("RTL0")) {
        throw new IOException("what answers is not rtl_tcp");
      }
      socket.getOutputStream().write(rate);
      socket.getOutputStream().write(frequency);
      socket.getOutputStream().write(commands(hints.tuner()));
    } catch (IOException e) {
      socket.close();
      throw new InputException(
          input,
          "cannot connect ("
              + (e instanceof UnknownHostException ? "no such host" : e.getMessage())
              + ")",
          "Check that rtl_tcp runs there, listens on that address (-a) and has no other client.");
    }
    var connection = new RtlTcp(socket, hints.rate());
    Input data = input.connectedTo(connection);
    var layout =
        new CaptureLayout(
            "rtl_tcp", data, SampleFormat.CU8, ByteRanges.of(data, 0, ByteRanges.OPEN_END));
    layout.realtime = true;
    layout.laterWarnings = connection::warnings;
    if (hints.rate() != null && !dongleTakes(Math.round(hints.rate()))) {
      layout.warnings.add(
          "an RTL-SDR refuses this `rate`, and its server then keeps the old one, so that times are"
              + " wrong; it takes 225,001 to 300,000 and 900,001 to 3,200,000 S/s");
    }
    return layout;
  }

  /** A lost connection ends the stream, so that all before it still counts. */
  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      int count = ended ? -1 : source.read(buffer, offset, length);
      if (arrivals != null && count > 0) {
        arrivals.add(count / 2.0, (double) System.nanoTime() * 1e-9);
      }
      return count;
    } catch (SocketTimeoutException | SocketException e) {
      ended = true;
      if (!socket.isClosed()) {
        warnings.add("the connection was lost (" + e.getMessage() + "); all before that is used");
      }
      return -1;
    }
  }

  @Override
  public int available() throws IOException {
    return source.available();
  }

  private List<String> warnings() {
    return Stream.concat(
            warnings.stream(), arrivals == null ? Stream.empty() : arrivals.warning().stream())
        .toList();
  }

  /** Servers for other radios speak the same protocol and take other rates, so this only warns. */
  private static boolean dongleTakes(long rate) {
    return (rate > 225_000 && rate <= 300_000) || (rate > 900_000 && rate <= 3_200_000);
  }

  private static byte[] commands(TunerSettings tuner) {
    var out = new ByteArrayOutputStream();
    if (tuner.automaticGain() || tuner.gainDb().isPresent()) {
      out.writeBytes(command(SET_MANUAL_GAIN, tuner.automaticGain() ? 0 : 1));
    }
    tuner.gainDb().ifPresent(db -> out.writeBytes(command(SET_GAIN_TENTHS, Math.round(10 * db))));
    tuner.ppm().ifPresent(ppm -> out.writeBytes(command(SET_PPM, ppm)));
    return out.toByteArray();
  }

  private static InetSocketAddress addressOf(Input input) {
    Matcher parts = ADDRESS.matcher(input.name());
    if (parts.matches()) {
      int port = parts.group(2) == null ? USUAL_PORT : Integer.parseInt(parts.group(2));
      if (port >= 1 && port <= 0xffff) {
        return new InetSocketAddress(parts.group(1), port);
      }
    }
    throw new InputException(input, "is not an address", "Write it as rtl_tcp://HOST:PORT.");
  }

  private static byte[] command(Input input, byte code, String setting, @Nullable Double value) {
    if (value == null) {
      return new byte[0];
    }
    if (value < 1 || value > 0xffffffffL) {
      throw new InputException(
          input, setting + " is outside what rtl_tcp can be told", "Give a value from 1 to 4.29G.");
    }
    return command(code, Math.round(value));
  }

  private static byte[] command(byte code, long value) {
    return ByteBuffer.allocate(5).put(code).putInt((int) value).array();
  }
}
