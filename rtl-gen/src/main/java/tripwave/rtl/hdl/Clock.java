package tripwave.rtl.hdl;

import org.jspecify.annotations.Nullable;

/**
 * A clock and its synchronous, active-high reset. Both reach the modules that use them by
 * themselves. Values of clocks that differ only in reset mix freely.
 */
public final class Clock {
  /** For pins that change at any time. Such a value must be synchronised before use. */
  public static final Clock ASYNCHRONOUS = new Clock("asynchronous", null, null, null, null);

  final String name;

  /** The clock whose edges this one shares; itself unless only the reset is new. */
  final Clock edges;

  /** The module that makes the signals below, or null when they come from outside the design. */
  final @Nullable Body home;

  final @Nullable Net signal;
  final @Nullable Net reset;

  Clock(
      String name,
      @Nullable Clock edges,
      @Nullable Body home,
      @Nullable Net signal,
      @Nullable Net reset) {
    this.name = name;
    this.edges = edges == null ? this : edges;
    this.home = home;
    this.signal = signal;
    this.reset = reset;
  }

  static void requireSame(@Nullable Clock first, @Nullable Clock second) {
    if (first != null && second != null && first.edges != second.edges) {
      throw HdlException.here(
          "clocks '%s' and '%s' meet without a synchroniser"
              .formatted(first.edges.name, second.edges.name));
    }
  }
}
