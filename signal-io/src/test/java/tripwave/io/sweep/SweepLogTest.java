package tripwave.io.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.table.TableHints;

class SweepLogTest {
  private static final String LOG = sweeps(10, 20, 30, 40);

  @Test
  void hopsAreJoinedWithoutTheRepeatedLevel() {
    try (SweepLog log = open(LOG)) {
      assertThat(log.tool()).isEqualTo("rtl_power");
      assertThat(log.frequencies()).containsExactly(88.25e6, 88.75e6, 89.25e6, 89.75e6);
      assertThat(log.stepSeconds()).hasValue(10);
    }
    assertThat(read(LOG)).hasSize(4).startsWith("0 2024-03-13 18:30:10 [-10.5, -2.0, -3.0, -4.25]");
  }

  static Stream<UnaryOperator<String>> savings() {
    return Stream.of(
        log -> "\ufeff" + log.replace("\n", "\r\n"),
        log -> log.replace(", ", ";").replace('.', ',').replace("2024-03-13", "13.03.2024"),
        log -> log.replace(", ", "\t").replace("2024-03-13", "3/13/2024").replace("\n", "\t\t\n"),
        log -> log.replace("2024-03-13, ", "2024-03-13 ").replace("88000000", "8.8E+07"),
        log -> log.replace("2024-03-13", "45364"),
        log -> log.replaceAll("(?m)^.+$", "\"$0\""),
        log -> "Roof scan\n\ndate,time,low,high,step,samples,dB\n" + log + ",,,,,,,,\n");
  }

  @ParameterizedTest
  @MethodSource("savings")
  void aSpreadsheetChangesNothing(UnaryOperator<String> saving) {
    assertThat(FileKind.of(input(saving.apply(LOG)))).isEqualTo(FileKind.SWEEP_LOG);
    assertThat(read(saving.apply(LOG))).isEqualTo(read(LOG));
  }

  @Test
  void excelsTimesWithoutHoursRunOnPastTheHour() {
    var text = new StringBuilder();
    for (int sweep = 0; sweep < 20; sweep++) {
      long tenths = (35_990 + Math.round(1.2 * sweep)) % 36_000;
      text.append(
          "3/13/2024,%02d:%02d.%d,2400000000,2405000000,1000000,20,-1,-2,-3,-4,-5\n"
              .formatted(tenths / 600, tenths / 10 % 60, tenths % 10));
    }
    assertThat(FileKind.of(input(text.toString()))).isEqualTo(FileKind.SWEEP_LOG);
    assertThat(read(text.toString()).get(19)).startsWith("19 2024-03-13 01:00:01.3");
    try (SweepLog log = open(text.toString())) {
      assertThat(log.warnings()).singleElement().asString().contains("lost their hours");
    }
  }

  @Test
  void missedAndPartialSweepsAreGaps() {
    String whole = sweeps(10, 15, 20, 35, 40, 45);
    String text = whole.substring(whole.indexOf('\n') + 1, whole.lastIndexOf("25, -4.25"));
    List<String> sweeps = read(text);
    assertThat(sweeps.get(0)).endsWith("[NaN, NaN, -3.0, -4.25] partial");
    assertThat(sweeps.get(3)).isEqualTo("5 2024-03-13 18:30:35 [-35.5, -2.0, -3.0, -4.25]");
    assertThat(sweeps.get(5)).endsWith("[-45.5, -2.0, -3.0, NaN] partial");
  }

  @Test
  void windowsSpellingsOfNanAreMissing() {
    assertThat(read(LOG.replace("-10.50", "-1.#J").replace("-3.00", "-nan(ind)")).get(0))
        .endsWith("[NaN, -2.0, NaN, -4.25]");
  }

  @Test
  void hackrfRowsArePutInOrderOfFrequency() {
    var text = new StringBuilder();
    int stamp = 100;
    for (int sweep = 0; sweep < 3; sweep++) {
      for (int low : new int[] {2400, 2410, 2405, 2415}) {
        text.append(
            "2024-03-13, 18:30:00.%d000, %d000000, %d000000, 2500000.00, 20, -%d, -1\n"
                .formatted(stamp += 25, low, low + 5, low - 2390));
      }
    }
    assertThat(read(text.toString()))
        .hasSize(3)
        .endsWith("2 2024-03-13 18:30:00.325 [-10.0, -1.0, -15.0, -1.0, -20.0, -1.0, -25.0, -1.0]");
  }

  @Test
  void aSecondScanIsRefusedAtItsLine() {
    assertThatThrownBy(() -> read(LOG + sweeps(50).replace("500000.00", "400000.00")))
        .hasMessageContainingAll("line 9", "Split");
  }

  @Test
  void aTableWithTimesIsNotALog() {
    assertThat(FileKind.of(input("2024-03-13,18:30:00,1,2,3,4,5,6\n".repeat(5))))
        .isEqualTo(FileKind.TABLE);
  }

  @Test
  void damagedLogsGiveOnlyClearErrors() {
    var random = new SplittableRandom(4);
    int read = 0;
    for (int trial = 0; trial < 500; trial++) {
      char[] text = LOG.toCharArray();
      for (int n = random.nextInt(1, 8); n > 0; n--) {
        text[random.nextInt(text.length)] = "0189,, \n\"-.:ex".charAt(random.nextInt(14));
      }
      try {
        read += read(new String(text)).isEmpty() ? 0 : 1;
      } catch (InputException e) {
        assertThat(e.getMessage().lines()).hasSize(2);
      }
    }
    assertThat(read).isGreaterThan(100);
  }

  private static String sweeps(int... seconds) {
    var text = new StringBuilder();
    for (int second : seconds) {
      String stamp = "2024-03-13, 18:30:" + second;
      text.append(stamp + ", 88000000, 89000000, 500000.00, 9, -" + second + ".50, -2.00, -2.00\n");
      text.append(stamp + ", 89000000, 90000000, 500000.00, 9, -3.00, -4.25, -4.25\n");
    }
    return text.toString();
  }

  private static Input input(String text) {
    return Input.of("log", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static SweepLog open(String text) {
    return SweepLog.open(input(text), TableHints.NONE);
  }

  private static List<String> read(String text) {
    try (SweepLog log = open(text)) {
      List<String> sweeps = new ArrayList<>();
      for (double[] levels = new double[log.bins()]; log.next(levels); ) {
        sweeps.add(
            log.index()
                + " "
                + log.time()
                + " "
                + Arrays.toString(levels)
                + (log.isPartial() ? " partial" : ""));
      }
      return sweeps;
    }
  }
}
