package tripwave.model.auto.reducers;

import tripwave.model.SettingException;

/**
 * The spectrum reducer's registers: for each {@link Average}, how many sixteenths of its usual
 * level it must exceed to be reported. Higher bars thin the stream and hide faint signals.
 */
public record SpectrumSettings(int briefNarrow, int briefWide, int slowNarrow, int slowWide) {
  /** Fraction bits of a bar. */
  public static final int FRACTION_BITS = 4;

  /** Bars that white noise passes in about one row in ten. */
  public static final SpectrumSettings DEFAULT = new SpectrumSettings(42, 32, 22, 20);

  /** Validates the bars. */
  public SpectrumSettings {
    SettingException.requireWithin("briefNarrow", briefNarrow, 16, 255);
    SettingException.requireWithin("briefWide", briefWide, 16, 255);
    SettingException.requireWithin("slowNarrow", slowNarrow, 16, 255);
    SettingException.requireWithin("slowWide", slowWide, 16, 255);
  }

  /** Returns the bar of one average. */
  public int bar(Average average) {
    return switch (average) {
      case BRIEF_NARROW -> briefNarrow;
      case BRIEF_WIDE -> briefWide;
      case SLOW_NARROW -> slowNarrow;
      case SLOW_WIDE -> slowWide;
    };
  }
}
