package tripwave.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.NativeLibrary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinksTest {
  @ParameterizedTest
  @CsvSource({
    "SERIAL:/dev/ttyUSB1,serial:/dev/ttyUSB1",
    "Ftdi,ftdi:",
    "ftdi: FT1a,ftdi:FT1a",
    "xdma:,xdma:"
  })
  void onlyTheKindOfAnAddressIgnoresCase(String typed, String name) {
    assertThat(Links.canonical(typed)).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({"COM4,3000000", "COM4@115200,115200", "COM4@921.6k,921600", "COM4@1.5M,1500000"})
  void aBaudRateMayHaveAPrefix(String typed, int baud) {
    assertThat(SerialLink.Place.parse(typed)).isEqualTo(new SerialLink.Place("COM4", baud));
  }

  @ParameterizedTest
  @CsvSource({
    "serial:,needs a port",
    "serial:a@fast,not a baud rate",
    "serial:a@13M,not a baud rate",
    "serial:a@0,not a baud rate",
    "usb:,not a link"
  })
  void aMalformedAddressIsRefused(String typed, String cause) {
    assertThatThrownBy(() -> Links.canonical(typed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void everyBoundSymbolIsInTheRealLibftdi() {
    NativeLibrary real = NativeLibrary.getInstance("ftdi1");
    assertThat(LibFtdi.class.getDeclaredMethods())
        .filteredOn(method -> Modifier.isAbstract(method.getModifiers()))
        .hasSize(17)
        .allSatisfy(
            method -> assertThat(real.getFunction(LibFtdi.symbolOf(method.getName()))).isNotNull());
  }

  @Test
  void xdmaSurvivesShortWritesWithEveryBufferOnAPage() throws IOException {
    Card card = new Card();
    byte[] bytes = new byte[70_000];
    new SplittableRandom(1).nextBytes(bytes);
    try (Link link = new XdmaLink("xdma:", card, card)) {
      link.write(bytes, 3, bytes.length - 3);
    }
    assertThat(card.written.toByteArray()).isEqualTo(Arrays.copyOfRange(bytes, 3, bytes.length));
    assertThat(card.isOpen()).isFalse();
  }

  @Test
  void xdmaTakesTheKernelsTimeOutForSilenceButNotAFault() throws IOException {
    Card card = new Card();
    try (Link link = new XdmaLink("xdma:", card, card)) {
      card.failAfterMillis = 1000;
      assertThat(link.read(new byte[8], 0, 8)).isZero();
      card.failAfterMillis = 0;
      assertThatThrownBy(() -> link.read(new byte[8], 0, 8)).hasMessage("errno");
    }
  }

  /** Takes part of each write, and fails each read. */
  private static final class Card implements ReadableByteChannel, WritableByteChannel {
    final ByteArrayOutputStream written = new ByteArrayOutputStream();
    long failAfterMillis;
    private final SplittableRandom random = new SplittableRandom(2);
    private boolean open = true;

    @Override
    public int write(ByteBuffer bytes) {
      assertThat(bytes.alignmentOffset(bytes.position(), 4096)).isZero();
      byte[] part = new byte[Math.min(bytes.remaining(), random.nextInt(5000))];
      bytes.get(part);
      written.writeBytes(part);
      return part.length;
    }

    @Override
    public int read(ByteBuffer bytes) throws IOException {
      assertThat(bytes.alignmentOffset(bytes.position(), 4096)).isZero();
      assertThat(bytes.remaining()).isEqualTo(4096);
      try {
        Thread.sleep(failAfterMillis);
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
      throw new IOException("errno");
    }

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public void close() {
      open = false;
    }
  }
}
