package tripwave.report.internal.pages;

import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.report.internal.plot.Page;

/** The page of one kind of analysis. */
interface Layout {
  /** Hears of each finding. */
  default void found(Finding finding) {}

  /** Returns the page, but for the run's notes. */
  Page finish(Result result);

  /** Adds the count of verified words, if there is one, and the explanation of the settings. */
  static Page explained(Page page, Result result) {
    if (result.values().containsKey("verified_words")) {
      page.fact("words verified", result.whole("verified_words"));
    }
    result.setup().explanation().forEach(page::setting);
    return page;
  }
}
