package tripwave.experiments;

import java.io.IOException;
import tripwave.auto.Corpus;

/** Runs each labelled capture in the model and on the simulated monitor, verified. */
public final class CorpusEngines {
  private CorpusEngines() {}

  public static void main(String[] args) throws IOException {
    System.out.println("| Capture | Events | Words verified | Same as the model |");
    for (Corpus.Labelled capture : Corpus.all()) {
      var simulated = capture.detect("--on=verilator", "--verify");
      System.out.printf(
          "| %s | %d | %s | %s |%n",
          capture.file().getFileName(),
          simulated.events().size(),
          simulated.summary().get("verified"),
          simulated.events().equals(capture.detect().events()) ? "yes" : "NO");
    }
  }
}
