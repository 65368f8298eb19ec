package tripwave.model.evidence;

/** The sources share no hypothesis, so Dempster's rule has no result. */
public final class TotalConflictException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  TotalConflictException() {
    super("the sources are in total conflict, where Dempster's rule is undefined; PCR5 is not");
  }
}
