package tripwave.analysis.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.analysis.Length;
import tripwave.analysis.internal.Settings;

class UnitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"1920000", "1.92e6", "1.92M", "1.92 MHz", "1920k", "1.92Msps", "1_920_000"})
  void readsNumbers(String text) {
    assertThat(Units.parseNumber(text)).isEqualTo(1_920_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1,92M", "20ms", "1e999", "0x10"})
  void refusesWhatIsNoNumber(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Units.parseNumber(text));
  }

  @ParameterizedTest
  @CsvSource({
    "20ms,38400",
    "38.4k,38400",
    "1024,1024",
    "500us,960",
    "1min,115200000",
    "-1s,-1920000"
  })
  void lengthsBecomeCounts(String text, long count) {
    Length length = Length.parse(text);
    assertThat(Settings.count("period", length, 1.92e6)).isEqualTo(count);
    assertThat(Length.parse(length.toString())).isEqualTo(length);
  }

  @Test
  void doubtfulLengthsNameTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Length.parse("5m"))
        .withMessageContaining("ambiguous");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.count("train", Length.parse("2s"), Double.NaN))
        .withMessageContaining("`train` 2s is a time");
  }

  @Test
  void formats() {
    assertThat(
            List.of(
                Units.hertz(1.92e6),
                Units.seconds(0.02),
                Units.number(0.66049),
                Units.number(123456.7),
                Units.number(2e-9),
                Units.prefixed(999_999, 3, "S/s"),
                Units.count(1200, "row")))
        .containsExactly("1.92 MHz", "20 ms", "0.6605", "123457", "2e-9", "1 MS/s", "1,200 rows");
  }
}
