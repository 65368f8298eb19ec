package tripwave.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitFieldTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Each record ends with the field's last word, so a read beyond that throws. */
  @Test
  void everyFieldAcrossWordsAgreesWithBigIntegers() {
    for (int low = 0; low <= 65; low++) {
      for (int width = 1; width <= 63; width++) {
        int first = random.nextInt(3);
        int[] words = random.ints(first + (low + width + 31L) / 32).toArray();
        BigInteger record = BigInteger.ZERO;
        for (int at = words.length - 1; at >= first; at--) {
          record = record.shiftLeft(32).add(BigInteger.valueOf(Integer.toUnsignedLong(words[at])));
        }
        BigInteger modulus = BigInteger.ONE.shiftLeft(width);
        BigInteger value = record.shiftRight(low).mod(modulus);
        BigInteger signed = value.testBit(width - 1) ? value.subtract(modulus) : value;
        BitField field = new BitField(low, width);
        assertThat(field.of(words, first)).isEqualTo(value.longValueExact());
        assertThat(field.signedOf(words, first)).isEqualTo(signed.longValueExact());
        assertThat(field.max()).isEqualTo(modulus.subtract(BigInteger.ONE).longValueExact());
      }
    }
  }

  @Test
  void everyFieldOfOneWordIsPlacedAndReadBitForBit() {
    for (int low = 0; low < 32; low++) {
      for (int width = 1; low + width <= 32; width++) {
        int word = random.nextInt();
        int read = 0;
        int placed = 0;
        for (int bit = 0; bit < width; bit++) {
          read |= (word >>> (low + bit) & 1) << bit;
          placed |= (word >>> bit & 1) << (low + bit);
        }
        BitField field = new BitField(low, width);
        assertThat(field.of(word)).isEqualTo(read);
        assertThat(field.place(word)).isEqualTo(placed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"5,5,5", "4,5,260", "0,255,256", "255,512,767", "3,-2,3", "254,-2,-2"})
  void aWrappedCountIsTheFirstFromItsFloor(long value, long floor, long count) {
    assertThat(new BitField(8, 8).unwrap(value, floor)).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({"0,64", "-1,1", "0,0"})
  void anImpossibleFieldIsRefused(int low, int width) {
    assertThatThrownBy(() -> new BitField(low, width))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(width + " bits from bit " + low);
  }
}
