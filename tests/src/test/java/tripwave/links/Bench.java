package tripwave.links;

import tripwave.driver.Link;
import tripwave.model.kld.KldSizes;

/** A simulated board that stays powered while hosts come and go, behind a double of its link. */
interface Bench extends AutoCloseable {
  /** Opens the link, as a new run would. */
  Link open();

  /** Returns the sizes of the board's core. */
  KldSizes sizes();

  /** Requires that the double dropped nothing, and that no rule was broken. */
  void finish() throws Exception;

  /** Unplugs the board. */
  @Override
  void close();
}
