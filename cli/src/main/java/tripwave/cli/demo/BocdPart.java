package tripwave.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import tripwave.io.CsvWriter;

/** Changepoints, in the lengths of a transmitter's bursts. */
final class BocdPart implements Part {
  private static final long SEED = 1;
  private static final int SLACK = 3;

  private record Stretch(String change, int rows, double mean, double deviation) {}

  private static final List<Stretch> STRETCHES =
      List.of(
          new Stretch("", 150, 1500, 4),
          new Stretch("slightly longer", 120, 1520, 4),
          new Stretch("a third as long", 140, 500, 4),
          new Stretch("irregular", 60, 500, 80),
          new Stretch("as at first", 130, 1500, 4));

  @Override
  public String name() {
    return "bocd";
  }

  @Override
  public String title() {
    return "Changepoints (BOCD): the lengths of a transmitter's bursts change four times.";
  }

  @Override
  public void play(Stage stage) throws IOException {
    SplittableRandom random = new SplittableRandom(SEED);
    List<Planted> planted = new ArrayList<>();
    Path scene = stage.file("bursts.csv");
    try (CsvWriter csv = CsvWriter.create(scene, List.of(), "burst length")) {
      int row = 0;
      for (Stretch stretch : STRETCHES) {
        if (row > 0) {
          planted.add(new Planted(stretch.change(), row, row + stretch.rows()));
        }
        for (int n = 0; n < stretch.rows(); n++, row++) {
          csv.row(Math.round(random.nextGaussian(stretch.mean(), stretch.deviation())));
        }
      }
      csv.commit();
    }
    stage.generate("bocd");
    stage.compareStarts(planted, stage.run("changes", scene), SLACK, BocdPart::remark);
  }

  private static String remark(JsonNode event) {
    return "mean "
        + Math.round(event.path("mean").asDouble())
        + ", deviation "
        + Math.round(event.path("deviation").asDouble());
  }
}
