package tripwave.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tripwave.detect.Child;
import tripwave.support.Browser;
import tripwave.support.Shared;

/** Writes docs/img/report.png, a picture of the report that {@code demo auto} makes. */
public final class ReportPicture {
  private static final int HEIGHT = 1258;

  private ReportPicture() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    // Run from a folder of its own, so that the page names the capture by a short path.
    Path folder = Files.createDirectories(Shared.root().resolve("tests/target/picture"));
    Child.run(Child.builder(List.of(), "demo", "auto").directory(folder.toFile())).succeeded();
    Path png = Shared.root().resolve("docs/img/report.png");
    Browser.screenshot(folder.resolve("tripwave-demo/auto.html"), "", png, HEIGHT);
    System.out.println(png);
  }
}
