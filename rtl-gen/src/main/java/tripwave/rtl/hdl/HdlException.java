package tripwave.rtl.hdl;

/** A mistake in a hardware description. The message names the Java line that made it. */
public final class HdlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  HdlException(String message) {
    super(message);
  }

  static HdlException here(String problem) {
    return new HdlException(problem + " at " + callerLine());
  }

  /** Returns the innermost line outside the language itself. */
  static String callerLine() {
    String language = HdlException.class.getPackageName() + ".";
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .filter(frame -> !frame.getClassName().startsWith(language))
                    .filter(frame -> !frame.getClassName().startsWith("java."))
                    .findFirst())
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("an unknown line");
  }
}
