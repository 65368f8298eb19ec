package tripwave.cli.outliers;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.Finding;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;

/** Prints a section for the first series, and for each other that has something to show. */
final class OutliersPrinter extends Printer {
  private record Section(Finding series, List<Finding> outliers, List<Finding> forecast) {}

  private final List<Section> sections = new ArrayList<>();

  OutliersPrinter(Console console) {
    super(console);
  }

  @Override
  protected void show(Finding finding) {
    if (finding.type().equals("series")) {
      sections.add(new Section(finding, new ArrayList<>(), new ArrayList<>()));
    } else {
      Section section = sections.get(sections.size() - 1);
      (finding.type().equals("event") ? section.outliers : section.forecast).add(finding);
    }
  }

  @Override
  protected void showRest() {
    int quiet = 0;
    for (int n = 0; n < sections.size(); n++) {
      Section section = sections.get(n);
      if (n > 0 && section.outliers.isEmpty() && section.forecast.isEmpty()) {
        quiet++;
        continue;
      }
      console.println("\n" + section.series.description());
      print(section.outliers);
      print(section.series.parts());
      if (!section.series.parts().isEmpty()) {
        console.println(
            "error reduction "
                + Units.places(100 * section.series.number("error_reduction"), 1)
                + "%");
      }
      print(section.forecast);
    }
    if (quiet > 0) {
      console.println(
          "\nNo outliers in the other " + quiet + " of " + sections.size() + " series.");
    }
  }

  private void print(List<Finding> findings) {
    TextTable table = new TextTable();
    findings.forEach(table::add);
    if (!findings.isEmpty()) {
      console.println("\n" + table);
    }
  }
}
