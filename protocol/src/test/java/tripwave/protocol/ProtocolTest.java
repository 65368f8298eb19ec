package tripwave.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtocolTest {
  @Test
  void aHeaderHasTheBitsThatTheManualGives() {
    assertThat(Frames.header(3, 0x1FE, 1000)).isEqualTo(0x33E8_FEA5);
    assertThat(Frames.HALF.place(1) | Frames.LAST.place(1)).isEqualTo(0x0C00_0000);
    assertThat(Frames.TYPE.of(0xF000_0000)).isEqualTo(15);
  }

  @Test
  void noFrameCanLookLikeABreakAndAMisalignedBreakStillCounts() {
    int longestRun = 1 + 4 * (Frames.MAX_PAYLOAD + 2);
    assertThat(longestRun).isLessThan(4 * Frames.BREAK_WORDS);
    assertThat((Frames.REALIGN_BYTES - 3) / 4).isGreaterThanOrEqualTo(Frames.BREAK_WORDS);
    assertThat(Frames.BREAK_BYTES).isGreaterThan(Frames.REALIGN_BYTES);
    assertThat(Frames.BREAK_BYTES % 4).isZero();
  }

  @Test
  void fieldsAcrossWordsAgreeWithBigIntegers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < 2000; n++) {
      int[] words = random.ints(5).toArray();
      BitField field = new BitField(random.nextInt(66), random.nextInt(1, 64));
      BigInteger record = BigInteger.ZERO;
      for (int at = 4; at >= 1; at--) {
        record = record.shiftLeft(32).add(BigInteger.valueOf(Integer.toUnsignedLong(words[at])));
      }
      BigInteger modulus = BigInteger.ONE.shiftLeft(field.width());
      BigInteger value = record.shiftRight(field.low()).mod(modulus);
      BigInteger signed = value.testBit(field.width() - 1) ? value.subtract(modulus) : value;
      assertThat(field.of(words, 1)).isEqualTo(value.longValueExact());
      assertThat(field.signedOf(words, 1)).isEqualTo(signed.longValueExact());
    }
  }

  @ParameterizedTest
  @CsvSource({"5,5,5", "4,5,260", "0,255,256", "255,512,767", "3,-2,3"})
  void aWrappedCountIsTheFirstFromItsFloor(long value, long floor, long count) {
    assertThat(Frames.SEQUENCE.unwrap(value, floor)).isEqualTo(count);
  }

  @Test
  void coreNamesSurviveTheirRegisterAndNoiseStaysPrintable() {
    assertThat(CoreRegister.codeOf("kld")).isEqualTo(0x0064_6C6B);
    assertThat(CoreRegister.nameOf(CoreRegister.codeOf("bocd"))).isEqualTo("bocd");
    assertThat(CoreRegister.nameOf(0x1B41)).isEqualTo("A?");
  }

  @Test
  void noTwoRegistersOfADeviceShareAnAddress() {
    for (Register[] own :
        List.<Register[]>of(KldRegister.values(), IcaRegister.values(), BocdRegister.values())) {
      List<Register> all = new ArrayList<>(List.of(own));
      all.addAll(List.of(CoreRegister.values()));
      all.addAll(List.of(ShellRegister.values()));
      assertThat(all.stream().map(register -> register.spec().address())).doesNotHaveDuplicates();
    }
  }

  @Test
  void impossibleFieldsAndAddressesAreRefused() {
    assertThatThrownBy(() -> new BitField(0, 64)).hasMessageContaining("64 bits");
    assertThatThrownBy(() -> new BitField(-1, 1)).hasMessageContaining("bit -1");
    assertThatThrownBy(() -> new BitField(0, 0)).hasMessageContaining("0 bits");
    assertThatThrownBy(() -> new Register.Spec(64, Register.Access.LIVE, ""))
        .hasMessageContaining("64");
  }
}
