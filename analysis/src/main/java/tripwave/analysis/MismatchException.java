package tripwave.analysis;

/** In a verified run, a simulator or a board gave another word than the bit-true model. */
public final class MismatchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the first wrong word. */
  public MismatchException(String message) {
    super(message);
  }
}
