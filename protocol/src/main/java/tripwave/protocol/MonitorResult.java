package tripwave.protocol;

/**
 * The fields of the monitor core's 128-bit results. One with {@link Frames#FULL_RESULT} clear, or
 * of the kind {@link Kind#DIVERGENCE}, is a {@link KldResult}.
 */
public final class MonitorResult {
  /** Words in a full result. */
  public static final int WORDS = KldResult.WORDS;

  /** The code of a full result's {@link Kind}. */
  public static final BitField KIND = new BitField(61, 3);

  /** Envelope: bits 30 to 0 of the block's sum of I squared and Q squared. */
  public static final BitField ENERGY_LOW = new BitField(0, 31);

  /** Envelope: the rest of that sum. */
  public static final BitField ENERGY_HIGH = new BitField(32, 17);

  /** Envelope: the block's sum of I, in two's complement. */
  public static final BitField SUM_I = new BitField(64, 32);

  /** Envelope: its sum of Q. */
  public static final BitField SUM_Q = new BitField(96, 32);

  /** Exceedance: the averaged weight at the peak. Row: the strongest loud bin's level. */
  public static final BitField VALUE = new BitField(0, 12);

  /** Exceedance: what that weight usually is. Row: the highest loud bin. */
  public static final BitField USUAL = new BitField(12, 12);

  /** Exceedance: which of the four averages. Row: 1 if it has a loud band. */
  public static final BitField AVERAGE = new BitField(24, 2);

  /** Exceedance: the peak's bin. Row: the lowest loud bin. */
  public static final BitField BIN = new BitField(32, 8);

  /** Exceedance and row: rows since the restart. It wraps. */
  public static final BitField ROW = new BitField(64, 32);

  /** A row with no loud band still gives a result, once in this many. */
  public static final int MARKED_ROWS = 256;

  /** Loss: how many results in a row were dropped. It stops at its largest value. */
  public static final BitField COUNT = new BitField(0, 31);

  /** Loss: the {@link Reducer} whose results they were. */
  public static final BitField REDUCER = new BitField(32, 2);

  /** Loss: the samples taken since the restart when the first was dropped. It wraps. */
  public static final BitField FROM = new BitField(64, 32);

  /** Loss: the same count when dropping ended. */
  public static final BitField TO = new BitField(96, 32);

  /** What a full result is. */
  public enum Kind {
    /** The start or end of an event of the divergence. */
    DIVERGENCE(0),
    /** A block's sums. */
    ENVELOPE(1),
    /** The peak of a run of bins over a bar. */
    EXCEEDANCE(2),
    /** The end of a row. */
    ROW(3),
    /** Results that found no room. */
    LOSS(4),
    /** How a converter is doing; see {@link AdcResult}. */
    STATUS(5),
    /** A converter's samples that were lost. */
    GAP(6),
    /** The trigger of a frozen ring, or some of its samples. */
    RING(7);

    private final int code;

    Kind(int code) {
      this.code = code;
    }

    /** Returns what {@link MonitorResult#KIND} holds. */
    public int code() {
      return code;
    }
  }

  /** A part of the monitor. */
  public enum Reducer {
    /** The KLD core. */
    DIVERGENCE(0),
    /** The sums of blocks. */
    ENVELOPE(1),
    /** The FFT and each bin's baseline. */
    SPECTRUM(2);

    private final int code;

    Reducer(int code) {
      this.code = code;
    }

    /** Returns what {@link MonitorResult#REDUCER} holds. */
    public int code() {
      return code;
    }

    /** Returns its bit in {@link MonitorRegister#REDUCERS}. */
    public int mask() {
      return 1 << code;
    }
  }

  private MonitorResult() {}
}
