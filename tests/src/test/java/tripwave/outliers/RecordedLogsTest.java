package tripwave.outliers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.support.Cli;
import tripwave.support.Shared;

class RecordedLogsTest {
  private static final int HOPS = 6;
  private static final int FIRST_LEVEL = 6;

  @ParameterizedTest
  @CsvSource({"rtlpower-fm-2h.csv.gz,720", "rtlpower-fm-station.csv,299"})
  void aLongLogRuns(String name, int sweeps) {
    Cli run = Cli.run("outliers", Shared.data(name), "--json").succeeded();

    assertThat(run.summary().get("sweeps").asInt()).isEqualTo(sweeps);
    assertThat(run.json("series").get(0).at("/after/variance").asDouble()).isPositive();
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"tcpd/nile.json,28", "dmr-call.sigmf-meta,8061"})
  void aKnownChangeOfLevelIsTheOnlyOutlier(String name, long position) {
    List<JsonNode> events = Cli.run("outliers", Shared.data(name), "--json").succeeded().events();

    assertThat(events).extracting(event -> event.get("kind").asText()).containsExactly("LS");
    assertThat(position)
        .isBetween(events.get(0).get("start").asLong(), events.get(0).get("end").asLong() - 1);
  }

  @ParameterizedTest
  @CsvSource({"rtlpower-nan.csv.gz,6", "rtlpower-wideband.csv,7"})
  void aShortLogIsRefusedWithTheMinimum(String name, int sweeps) {
    Cli.run("outliers", Shared.data(name)).refused(sweeps + " whole sweeps", "at least 12");
  }

  @Test
  void sixSigmaPlantedInTheFmBandIsFoundAtItsClockTime(@TempDir Path folder) throws IOException {
    Path original = Shared.data("rtlpower-fm-2h.csv.gz");
    Path csv = folder.resolve("occupancy.csv");
    JsonNode series =
        Cli.run("outliers", original, "--json", "--order", "0", "--cleaned", csv)
            .json("series")
            .get(0);
    double[] occupancy =
        Files.readAllLines(csv).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
            .toArray();
    double size = 6 * Math.sqrt(StatUtils.variance(occupancy));
    List<String> rows;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(original))) {
      rows = new ArrayList<>(new String(in.readAllBytes(), UTF_8).lines().toList());
    }
    List<Integer> sweeps = List.of(100, 333, 600);
    for (int sweep : sweeps) {
      long bins = Math.round(size * series.get("bins").asInt());
      occupy(rows, sweep, bins, series.get("threshold_db").asDouble());
    }

    List<JsonNode> events =
        Cli.run("outliers", Files.write(folder.resolve("planted.csv"), rows), "--json").events();

    for (int sweep : sweeps) {
      String[] stamp = rows.get(HOPS * sweep).split(", ", 3);
      assertThat(events)
          .filteredOn(event -> event.get("start").asInt() == sweep)
          .singleElement()
          .satisfies(
              event -> {
                assertThat(event.get("time").asText()).isEqualTo(stamp[0] + " " + stamp[1]);
                assertThat(event.get("kind").asText()).isEqualTo("AO");
                assertThat(event.get("size").asDouble()).isCloseTo(size, withinPercentage(30));
              });
    }
  }

  /** Raises some idle bins of a sweep over the threshold. */
  private static void occupy(List<String> rows, int sweep, long bins, double threshold) {
    long left = bins;
    for (int row = HOPS * sweep; row < HOPS * (sweep + 1); row++) {
      String[] cells = rows.get(row).split(", ", -1);
      for (int cell = FIRST_LEVEL; cell < cells.length - 2 && left > 0; cell++) {
        if (Double.parseDouble(cells[cell]) < threshold) {
          cells[cell] = Long.toString(Math.round(threshold + 10));
          left--;
        }
      }
      rows.set(row, String.join(", ", cells));
    }
    assertThat(left).isZero();
  }
}
