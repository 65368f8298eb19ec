package tripwave.io.table;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.table.Column.Role;

class TableTest {
  private static final String CLEAN = "n,level\n0,1.5\n1,-2.25\n2,1300\n";
  private static final double[] LEVELS = {1.5, -2.25, 1300};

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "n;level\r\n0;1,5\r\n1;-2,25\r\n2;1.300,0\r\n;\r\n",
        "n\tlevel\r0\t1,5\r1\t-2,25\r2\t1\u00a0300",
        "n  level\n 0   1.5\n 1  -2.25\n 2  1.3e3\n",
        "n level\n0 1,5\n1 -2,25\n2 1300\n",
        "# n level\n0 1.5\n1 -2.25\n2 1300\n",
        "n   level (dB)\n0 1.5\n1 -2.25\n2 1300\n",
        "\"n\",\"level\"\n\"0\",\"1,5\"\n\"1\",\"-2,25\"\n\"2\",\"1300\"\n",
        "n, Level ,\n0, 1.5,\n\n1, (2.25),\n2,\"1,300.0\",\nTotal,1299.25,\n",
        "sep=;\nReport 7;\n;\nn;level\n;dB\n0;1.5\n1;\u22122.25\n2;\uff11300\n",
        "Site: roof\nRate,48000\n\nn,level\n0,1.5 dB\n1,2.25-\nn,level\n2,1300\nSource: us\n",
        "```csv\nGroup,\nn,level\n,-\n0,1.5\n1,-2.25\n2,1300\n```\n",
        "| n | level |\n|---|---|\n| 0 | 1.5 |\n| 1 | -2.25 |\n| 2 | 1300 |\n",
        "site,level\n\"a,\nb\",1.5\n5\" dish,-2.25\n\"open,1300\n",
        "\"level\"\n\"1\" 1.5\n\"2\" -2.25\n\"3\" 1300\n",
        "level\n1,5\n-2,25\n1300\n",
        "site\tlevel\nRoom 101\t1.5\nRoom 102\t-2.25\nRoom 103\t1300\n",
        "```json\n[{\"level\":1.5},\n{\"level\":-2.25},\n{\"level\":1300}]\n```\n",
        "// exported\n[{\"level\":1.5},\n{\"level\":-2.25},\n{\"level\":1300}]\n",
        "when level\n1.2.2024 10:00 1.5\n1.2.2024 10:01 -2.25\n1.2.2024 10:02 1300\n",
        "{\"n\":0,\"level\":1.5}\n{\"level\":-2.25,\"n\":1}\n{\"n\":2,\"level\":1300}\n",
        "[{\"level\":1.5},{\"level\":-2.25},{\"level\":1300}]",
        "{\"name\":\"x\",\"level\":[1.5,-2.25,1300]}",
        "{\"rows\":[{\"level\":1.5},{\"level\":-2.25},{\"level\":1300}]}",
        "{\"time\":{\"index\":[0,1,2]},\"series\":[{\"label\":\"level\",\"raw\":[1.5,-2.25,1300]}]}"
      })
  void everySpellingGivesTheSameColumn(String text) {
    try (Table table = open(text)) {
      assertThat(table.valueColumns()).containsExactly(table.column("level"));
      assertThat(table.read(table.column("level")).values()).containsExactly(LEVELS);
    }
  }

  @Test
  void aSpoiltFirstCellDoesNotCostItsRowInSilence() {
    String rest = "\t-6.5\t-6.9\n-7.7\t-6.2\t-7.1\n-6.8\t-7.4\t-6.1\n";
    try (Table table = open("about -6.7" + rest)) {
      assertThat(table.read(table.column("1")).values()).containsExactly(-6.5, -6.2, -7.4);
    }
    try (Table table = open("failed" + rest)) {
      assertThat(table.warnings()).singleElement().asString().contains("line 1", "`header` false");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n-2.25\n1300",
        "1.5 -2.25 1300\n",
        "1.5, -2.25, 1300",
        "1,5;-2,25;1300",
        "Signal level\n1.5\n-2.25\n1300\n",
        "[1.5, -2.25, 1300]",
        "[\n  1.5,\n  -2.25,\n  1300\n]",
        "[[0,1.5],[1,-2.25],[2,1300]]",
        ",0\n0,1.5\n1,-2.25\n2,1300\n"
      })
  void aListIsOneSeries(String text) {
    assertThat(first(text)).containsExactly(LEVELS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void encodingAndGzipAreUndone(String encoding) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(packed)) {
      gzip.write(("\ufeff" + CLEAN.replace("level", "Höhe")).getBytes(Charset.forName(encoding)));
    }
    try (Table table = open(packed.toByteArray(), TableHints.NONE)) {
      assertThat(table.read(table.column("höhe")).values()).containsExactly(LEVELS);
    }
  }

  @Test
  void numbersAreReadAsTheJdkReadsThem() {
    var random = new SplittableRandom(1);
    List<String> texts =
        IntStream.range(0, 30_000)
            .mapToObj(
                n ->
                    n % 2 == 0
                        ? Double.toString(
                            random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30)))
                        : random.nextLong(-99_999_999, 99_999_999)
                            + "."
                            + random.nextInt(1 << n % 30))
            .toList();
    assertThat(first(String.join("\r\n", texts)))
        .isEqualTo(texts.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void missingValuesKeepTheirRows() {
    String text = "v\nNaN\n1\n#N/A\n127.0\n\"\"\nn/a\n-inf\nabout 3\n2\n4\n5\n";
    try (Table table = open(text.getBytes(UTF_8), TableHints.NONE.withMissing("127"))) {
      assertThat(table.read(table.column(null)).values())
          .isEqualTo(new double[] {NaN, 1, NaN, NaN, NaN, NaN, NaN, NaN, 2, 4, 5});
      assertThat(table.missing()).isEqualTo(7);
      assertThat(table.warnings()).singleElement().asString().contains("line 9", "about 3");
    }
  }

  @Test
  void truthValuesAreOnesAndZeros() {
    assertThat(all("a,b\nTRUE,no\nfalse,Yes\n")).containsExactly(1, 0, 0, 1);
    assertThat(all("0,1\n1,1\n0,0\n")).containsExactly(0, 1, 1, 1, 0, 0);
  }

  @Test
  void aShortRowIsFilledAndALongOneRefused() {
    assertThat(all("a,b\n5,2\n3\n9,4\n7,1\n8"))
        .isEqualTo(new double[] {5, 2, 3, NaN, 9, 4, 7, 1, NaN, NaN});
    assertThatThrownBy(() -> all("a,b\n5,2\n3,1,5\n9,4\n"))
        .hasMessageContainingAll("line 3", "3 cells");
    assertThatThrownBy(() -> all("5 2 1\n3 1\n9 4 4\n1 1 1\n")).hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-03-13T18:30:00Z | 2024-03-13 18:30:00",
        "2024-03-13 19:30:00.25+01:00 | 2024-03-13 19:30:00.250+01:00",
        "13.03.2024;18:30 | 2024-03-13 18:30:00",
        "3/13/24 6:30:00 PM | 2024-03-13 18:30:00",
        "13/03/2024 | 2024-03-13",
        "13 Mar 2024 | 2024-03-13",
        "March 13, 2024 | 2024-03-13",
        "18:30:05 | 18:30:05"
      })
  void clockTimesPrintOneWay(String written, String printed) {
    try (Table table = open(written + ";1.5\n" + written + ";2.5\n")) {
      assertThat(table.read(table.column(null)).timeLabel(1)).contains(printed);
      assertThat(table.warnings()).isEmpty();
    }
  }

  @Test
  void timesAndCountersAreNotMeasurements() {
    var random = new SplittableRandom(2);
    String rows =
        IntStream.range(0, 30)
            .mapToObj(
                n ->
                    random.nextInt(9)
                        + " "
                        + random.nextInt(9)
                        + " "
                        + (630 * n + random.nextInt(5)))
            .collect(Collectors.joining("\n"));
    assertThat(open(rows).columns())
        .extracting(Column::role)
        .containsExactly(Role.VALUE, Role.VALUE, Role.COUNTER);
    assertThat(open("time_ms,v\n0,1\n20,5\n40,2\n").stepSeconds()).hasValue(0.02);
    assertThat(first("year,people\n1990,10\n1991,11\n1992,12\n1993,13\n1994,14\n"))
        .startsWith(10, 11);
  }

  @Test
  void guessesAreSaid() {
    assertThat(open("a;b\n1,234;5\n2,345;1\n").warnings())
        .singleElement()
        .asString()
        .contains("`decimal`");
    assertThat(open("01/02/2024,1.5\n01/03/2024,2\n").warnings())
        .singleElement()
        .asString()
        .contains("`dayFirst`");
    assertThat(open("12,5\n3,75\n8,1\n").warnings())
        .singleElement()
        .asString()
        .contains("`decimal`");
  }

  @Test
  void columnsAreChosenByNameNumberRangeOrWildcard() {
    Table table = open("rx1,rx2,Temp (C),site\n5,1,9,a\n2,7,3,b\n");
    assertThat(table.columns("temp,0")).extracting(Column::index).containsExactly(2, 0);
    assertThat(table.columns("RX*")).isEqualTo(table.columns("0-1"));
    assertThatThrownBy(() -> table.column("volts")).hasMessageContainingAll("volts", "1 \"rx2\"");
    assertThatThrownBy(() -> table.column("4")).hasMessageContaining("count from 0");
    assertThatThrownBy(() -> table.read(table.column("site"))).hasMessageContaining("no numbers");
  }

  @Test
  void jsonInACodePageAsksForItsEncoding() {
    byte[] bytes = "[{\"a\":1,\"b\":\"café noir\"},{\"a\":2}]".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> open(bytes, TableHints.NONE)).hasMessageContaining("`encoding`");
  }

  @Test
  void damagedTablesGiveOnlyClearErrors() {
    var random = new SplittableRandom(3);
    byte[] pool = "0123456789,,;\t \n\n\r\"-.:/e#[]{}a".getBytes(UTF_8);
    List<String> seeds =
        List.of(
            CLEAN,
            "t;a;b\n01.02.2024 10:00;1,5;x\n02.02.2024 10:00;2;y\n",
            "[{\"a\":1},{\"a\":2}]");
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes = seeds.get(trial % 3).getBytes(UTF_8);
      for (int n = random.nextInt(1, 8); n > 0; n--) {
        bytes[random.nextInt(bytes.length)] = pool[random.nextInt(pool.length)];
      }
      try (Table table = open(bytes, TableHints.NONE)) {
        table.read(table.column(null)).timeLabel(0);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage().lines()).hasSize(2);
      } catch (RuntimeException e) {
        throw new AssertionError(new String(bytes, UTF_8), e);
      }
    }
    assertThat(read).isBetween(500, 2900);
  }

  private static Table open(String text) {
    return open(text.getBytes(UTF_8), TableHints.NONE);
  }

  private static Table open(byte[] bytes, TableHints hints) {
    return Table.open(Input.of("t", new ByteArrayInputStream(bytes)), hints);
  }

  private static double[] first(String text) {
    try (Table table = open(text)) {
      return table.read(table.column(null)).values();
    }
  }

  private static double[] all(String text) {
    try (Table table = open(text)) {
      List<double[]> rows = new ArrayList<>();
      for (double[] row = new double[table.selected().size()]; table.next(row); ) {
        rows.add(row.clone());
      }
      return rows.stream().flatMapToDouble(DoubleStream::of).toArray();
    }
  }
}
