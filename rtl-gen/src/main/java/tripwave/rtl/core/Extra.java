package tripwave.rtl.core;

/** What a core's AXI4-Lite wrapper can be generated with. Each is off unless asked for. */
public enum Extra {
  /** The reset is {@code rst_n}, and active low. */
  RESET_LOW,
  /** An output {@code irq}, which stays up until its cause is cleared. */
  INTERRUPT,
  /** An output {@code m_axis_tlast}, for a DMA engine. */
  TLAST,
  /** An input {@code timestamp}, which leaves with each result as {@code m_axis_tuser}. */
  TIMESTAMP,
  /** Results are read from a register, and there is no {@code m_axis}. */
  RESULT_REGISTER,
  /** A restart puts {@link Core#restartMark} among the results. */
  RESTART_MARKS,
  /** The top module is {@code NAME_mailbox}, which carries the wire protocol over AXI4-Lite. */
  MAILBOX;

  /** Bits in a timestamp. */
  public static final int TIMESTAMP_BITS = 64;
}
