package tripwave.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The cores' items and results, as Verilog would write their bit ranges. */
class WordsTest {
  @Test
  void kld() {
    assertThat(KldResult.WORDS).isEqualTo(4);
    assertThat(
            List.of(
                KldResult.SUM,
                KldResult.ENDED,
                KldResult.EDGE,
                KldResult.PEAK,
                KldResult.POSITION,
                KldResult.PEAK_AGE))
        .map(WordsTest::range)
        .containsExactly("29:0", "30:30", "31:31", "63:32", "103:64", "127:104");
  }

  @Test
  void ica() {
    assertThat(IcaResult.WORDS).isEqualTo(2);
    assertThat(
            List.of(
                IcaResult.INFORMATION,
                IcaResult.PEAK,
                IcaResult.ALARM,
                IcaResult.BEGINS,
                IcaResult.ENDS,
                IcaResult.EDGE,
                IcaResult.POSITION))
        .map(WordsTest::range)
        .containsExactly("12:0", "25:13", "28:28", "29:29", "30:30", "31:31", "63:32");
  }

  @Test
  void bocd() {
    assertThat(List.of(BocdWords.ITEM_DATUM, BocdWords.ITEM_MODEL, BocdWords.SENSITIVITY))
        .map(WordsTest::range)
        .containsExactly("15:0", "31:16", "16:0");
    assertThat(BocdWords.RESULT_WORDS).isEqualTo(4);
    assertThat(
            List.of(
                BocdWords.RUN_LENGTH,
                BocdWords.MODEL,
                BocdWords.SURPRISE,
                BocdWords.FULL,
                BocdWords.DATUM,
                BocdWords.SUM,
                BocdWords.SPREAD))
        .map(WordsTest::range)
        .containsExactly("8:0", "15:9", "30:16", "31:31", "47:32", "71:48", "127:72");
  }

  private static String range(BitField field) {
    return (field.low() + field.width() - 1) + ":" + field.low();
  }
}
