package tripwave.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.protocol.Frames.Fault;
import tripwave.protocol.Frames.Reply;
import tripwave.protocol.Frames.Request;

/** Both ends of the wire take these numbers from one place, so only this test sees one change. */
class FramesTest {
  @Test
  void aHeaderHasTheBitsThatTheManualGives() {
    assertThat(Frames.header(3, 0x1FE, 1000)).isEqualTo(0x33E8_FEA5);
    assertThat(Frames.header(0, 0, 1)).isEqualTo(0x0001_00A5);
    assertThat(
            List.of(
                Frames.MARK, Frames.SEQUENCE, Frames.LENGTH, Frames.HALF, Frames.LAST, Frames.TYPE))
        .map(field -> field.place(-1))
        .containsExactly(0xFF, 0xFF00, 0x03FF_0000, 0x0400_0000, 0x0800_0000, 0xF000_0000);
  }

  @Test
  void aHelloCarriesTheVersionAboveTheNonce() {
    assertThat(Frames.HELLO_VERSION.place(Frames.VERSION) | Frames.HELLO_NONCE.place(0xFF12_3456))
        .isEqualTo(0x0112_3456);
  }

  @Test
  void typesKeepTheirCodes() {
    assertThat(List.of(Request.DATA, Request.WRITE, Request.READ, Request.HELLO))
        .map(Request::code)
        .containsExactly(0, 1, 2, 3);
    assertThat(List.of(Reply.RESULTS, Reply.ACK, Reply.VALUE, Reply.HELLO, Reply.FAULT))
        .map(Reply::code)
        .containsExactly(0, 1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "NOT_OPEN,1,reset",
    "BAD_HEADER,2,damaged header",
    "BAD_CRC,4,damaged frame",
    "BAD_SEQUENCE,8,out of turn"
  })
  void faultsKeepTheirBits(Fault fault, int mask, String words) {
    assertThat(fault.field().place(-1)).isEqualTo(mask);
    assertThat(fault.description()).contains(words);
  }

  @Test
  void noFrameCanLookLikeABreakAndAMisalignedBreakStillCounts() {
    int longestRun = 1 + 4 * (Frames.MAX_PAYLOAD + 2);
    assertThat(longestRun).isLessThan(4 * Frames.BREAK_WORDS);
    assertThat((Frames.REALIGN_BYTES - 3) / 4).isGreaterThanOrEqualTo(Frames.BREAK_WORDS);
    assertThat(Frames.BREAK_BYTES).isGreaterThan(Frames.REALIGN_BYTES).isEqualTo(4224);
    assertThat(Frames.MARK.of(Frames.FILLER)).isNotEqualTo(Frames.MARK_VALUE);
  }
}
