package tripwave.io.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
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

  private final Socket socket;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private boolean ended;

  private RtlTcp(Socket socket) throws IOException {
    super(socket.getInputStream());
    this.socket = socket;
  }

  static Layout connect(Input input, CaptureHints hints) throws IOException {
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
    } catch (IOException e) {
      socket.close();
      throw new InputException(
          input,
          "cannot connect ("
              + (e instanceof UnknownHostException ? "no such host" : e.getMessage())
              + ")",
          "Check that rtl_tcp runs there, listens on that address (-a) and has no other client.");
    }
    var connection = new RtlTcp(socket);
    Input data = input.connectedTo(connection);
    var layout =
        new Layout("rtl_tcp", data, SampleFormat.CU8, Extents.of(data, 0, Extents.OPEN_END));
    layout.realtime = true;
    layout.laterWarnings = connection.warnings;
    return layout;
  }

  /** A lost connection ends the stream, so that all before it still counts. */
  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      return ended ? -1 : source.read(buffer, offset, length);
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

  private static byte[] command(Input input, byte code, String flag, @Nullable Double value) {
    if (value == null) {
      return new byte[0];
    }
    if (value < 1 || value > 0xffffffffL) {
      throw new InputException(
          input, flag + " is outside what rtl_tcp can be told", "Give a value from 1 to 4.29G.");
    }
    return ByteBuffer.allocate(5).put(code).putInt((int) Math.round(value)).array();
  }
}
