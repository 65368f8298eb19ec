package tripwave.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.support.Browser;
import tripwave.support.Cli;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void theCsvAndTheTraceAgreeWithTheEvents() throws IOException {
    Path csv = folder.resolve("events.csv");
    Path trace = folder.resolve("trace.csv");
    JsonNode burst =
        Scene.detect(Scene.save(folder.resolve("scene.wav")), "--csv", csv, "--trace", trace)
            .events()
            .get(0);
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows).hasSize(3);
    assertThat(rows.get(0)).startsWith("start,end,score,kind,rank");
    assertThat(rows.get(1))
        .startsWith(
            burst.get("start") + "," + burst.get("end") + "," + burst.get("score") + ",passing,1");

    List<String> values = Files.readAllLines(trace);
    int first = Scene.FRAME + Scene.WINDOW - 1;
    assertThat(values.size()).isEqualTo(1 + Scene.SAMPLES - first);
    assertThat(values.get(1)).startsWith(first + ",");
    double peak =
        values.stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.substring(row.indexOf(',') + 1)))
            .max()
            .orElseThrow();
    assertThat(peak).isCloseTo(burst.get("score").asDouble(), within(1e-6));
  }

  @Test
  void annotationsJoinTheRecordistsAndReplaceAnEarlierRuns() throws IOException {
    Path meta = Scene.save(folder.resolve("scene.sigmf-meta"));
    Scene.detect(meta, "--annotate").succeeded();
    JsonNode burst =
        Cli.run("detect", "--method=kld", "--json", "--annotate", meta).events().get(0);
    JsonNode annotations = annotationsOf(meta);
    assertThat(annotations.findValuesAsText("core:label"))
        .containsExactly("mine", "passing event 1", "lasting event 2");
    assertThat(annotations.get(1).get("core:sample_start")).isEqualTo(burst.get("start"));

    Scene.detect(Scene.save(folder.resolve("raw.cu8")), "--annotate", folder.resolve("copy"))
        .succeeded();
    assertThat(annotationsOf(folder.resolve("copy.sigmf-meta"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--csv", "--trace", "--report", "--save-profile"})
  void noOutputReplacesTheInput(String flag) throws IOException {
    Path meta = Scene.save(folder.resolve("scene.sigmf-meta"));
    Scene.detect(meta, flag, folder.resolve("scene.sigmf-data")).refused("would be overwritten");
  }

  @Test
  void theReportDrawsTheRunWithAOneSampleSpikeAndKeepsMarkupAsText() throws Exception {
    Path page = folder.resolve("page.html");
    short[] iq = Scene.iq();
    Arrays.fill(iq, 2 * 30_001, 2 * 30_002, Short.MAX_VALUE);
    Path meta = Recordings.write(folder.resolve("<b>cell.sigmf-meta"), iq);
    JsonNode step = Scene.detect(meta, "--report", page).events().get(1);
    Browser browser =
        Browser.open(
            page,
            """
            const power = sharedView.plots[1];
            const [x, y] = [power.valToPos(30001, "x", true), power.valToPos(0, "y", true)];
            const near = power.ctx.getImageData(x - 3, y - 3, 7, 7).data;
            const spike = near.some((red, i) => i % 4 == 0 && near[i + 2] > red + 60 && near[i + 3] > 100);
            document.querySelectorAll("tr.event")[1].click();
            await settled();
            return [spike, document.querySelectorAll("canvas").length >= 5];
            """);
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.result()).as("the spike shows, and every plot").isEqualTo("true,true");
    assertThat(browser.dom()).doesNotContain("<img", "<b>cell");
    assertThat(browser.text())
        .contains(
            "<b>cell",
            "<img src=x",
            "Spectrogram",
            "Power",
            "Divergence",
            "threshold",
            "Their histograms",
            "9,600 samples",
            "tripwave detect")
        .contains(step.get("start") + " " + step.get("end"));
  }

  private static JsonNode annotationsOf(Path meta) throws IOException {
    return new ObjectMapper().readTree(meta.toFile()).get("annotations");
  }
}
