package tripwave.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class DeviceTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final Duration BRIEF = Duration.ofMillis(200);

  private final FakeBoard board = new FakeBoard();
  private final List<Object> results = new ArrayList<>();
  private final ResultSink sink =
      new ResultSink() {
        @Override
        public void shortResults(int[] words, int from, int count) {
          Arrays.stream(words, from, from + count).forEach(results::add);
        }

        @Override
        public void fullResult(int[] words) {
          results.add(Arrays.toString(words));
        }
      };

  @Test
  void whatAnEarlierSessionLeftIsSkipped() {
    board.say((byte) 0xA5, (byte) 1, (byte) 2);
    board.say(FakeBoard.frame(3, 0, 2 << 24 | 77));
    board.say(FakeBoard.frame(4, 1, 1));
    try (Device device = open()) {
      assertThat(device.core()).isEqualTo("test");
    }
    assertThat(board.closed).isTrue();
  }

  @Test
  void resultsArriveInOrderWhileSequenceNumbersWrap() {
    board.backpressure = false;
    int[] items = IntStream.range(0, 6000).toArray();
    try (Device device = open()) {
      device.send(items, 0, items.length, false);
      device.flush();
    }
    assertThat(results).isEqualTo(Arrays.stream(items).boxed().toList());
  }

  @Test
  void aFullResultMaySpanFrames() {
    try (Device device = open()) {
      device.send(new int[] {1, -2, 3}, 0, 3, false);
      device.send(new int[] {-4, 5}, 0, 2, false);
      device.flush();
    }
    assertThat(results).containsExactly(1, "[-2, 3, -4]", 5);
  }

  @Test
  void anOddNumberOfNarrowItemsIsMarkedHalfAndOnlyTheLastFrameLast() {
    board.registers.put(1, 2);
    try (Device device = open()) {
      device.send(IntStream.range(0, 40).toArray(), 1, 33, true);
      device.flush();
    }
    assertThat(board.dataHeaders.stream().map(header -> header >>> 16)).containsExactly(16, 0xC01);
    assertThat(results).startsWith(0x0002_0001).endsWith(33);
  }

  @ParameterizedTest
  @CsvSource({"false,2", "true,120"})
  void withNoAcknowledgementsSendingStopsAtItsLimit(boolean backpressure, int frames) {
    board.backpressure = backpressure;
    try (Device device = open()) {
      board.acknowledges = false;
      device.setTimeout(BRIEF);
      assertThatThrownBy(() -> device.send(new int[5000], 0, 5000, false))
          .hasMessageContaining("the device said nothing for 0.2 s");
    }
    assertThat(board.dataHeaders).hasSizeLessThanOrEqualTo(frames);
  }

  @Test
  void aFailureCountsInputSamplesAndIsFinal() {
    try (Device device = open()) {
      device.deliverTo(sink, 10);
      device.send(new int[7], 0, 7, false);
      device.flush();
      device.send(new int[5], 0, 5, false);
      board.reply(4, 4 | 8);
      assertThatThrownBy(device::flush)
          .hasMessageContainingAll(
              "a damaged frame, and the device got a frame out of turn", "samples 70 to 120");
      assertThatThrownBy(device::poll).hasMessageContaining("samples 70 to 120");
    }
  }

  @Test
  void aResetIsNamedThoughItsFrameIsOutOfTurn() {
    try (Device device = open()) {
      board.say(FakeBoard.frame(4, 0, 1 | 2));
      assertThatThrownBy(device::flush).hasMessageStartingWith("fake:: the device was reset.");
    }
  }

  @Test
  void anotherProtocolVersionIsNamed() {
    board.version = 2;
    assertThatThrownBy(this::open)
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("protocol version 2, and this driver version 1", "tripwave build");
    assertThat(board.closed).isTrue();
  }

  @Test
  void anotherCoreIsNamed() {
    try (Device device = open()) {
      assertThatThrownBy(() -> new KldDevice(device))
          .hasMessageContaining("holds the test core, not kld");
    }
  }

  @Test
  void anIdentityThatMakesNoSenseIsRefused() {
    board.registers.put(57, 5000);
    assertThatThrownBy(this::open).hasMessageContaining("identity block makes no sense");
  }

  @Test
  void aWrongEchoFailsTheLoopback() {
    try (Device device = open()) {
      assertThat(device.loopback(3, true)).isEqualTo(3 * 4 * (16 + 2));
      board.echoDamage = 1 << 23;
      assertThatThrownBy(() -> device.loopback(1, true)).hasMessageContaining("echoed other bits");
    }
  }

  @Test
  void linkErrorsCountFromOpeningAndAcrossTheCountersWrap() {
    board.registers.put(60, 0xFFFE);
    try (Device device = open()) {
      assertThat(device.linkErrors()).isZero();
      board.registers.put(60, 3);
      device.flush();
      assertThat(device.linkErrors()).isEqualTo(5);
    }
  }

  private Device open() {
    Device device = Device.open(board, PATIENT);
    device.deliverTo(sink);
    return device;
  }
}
