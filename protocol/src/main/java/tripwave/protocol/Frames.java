package tripwave.protocol;

/**
 * The wire format. A frame is a header word, 1 to {@link #MAX_PAYLOAD} payload words and a CRC-32
 * of both; words are little-endian. See docs/protocol.md.
 */
public final class Frames {
  /** The protocol's version. The break and the hello exchange are the same in every version. */
  public static final int VERSION = 1;

  /** What {@link #MARK} holds. */
  public static final int MARK_VALUE = 0xA5;

  /** The most payload words in any frame; a device may take fewer. */
  public static final int MAX_PAYLOAD = 1000;

  /** A word that means nothing between frames. */
  public static final int FILLER = 0xFFFF_FFFF;

  /** A data frame's length is a multiple of this or of an item's words, whichever is less. */
  public static final int LARGEST_GROUP = 4;

  /** This many fillers in a row, more than any frame can hold, reset the device. */
  public static final int BREAK_WORDS = 1024;

  /** After this many 0xFF bytes in a row, a byte link starts a word at the next other byte. */
  public static final int REALIGN_BYTES = 4160;

  /** How many 0xFF bytes a host sends to open a session. */
  public static final int BREAK_BYTES = 4224;

  /** Header: always {@link #MARK_VALUE}. */
  public static final BitField MARK = new BitField(0, 8);

  /** Header: frames sent this way since the break. It wraps. */
  public static final BitField SEQUENCE = new BitField(8, 8);

  /** Header: payload words. */
  public static final BitField LENGTH = new BitField(16, 10);

  /** Header: the last payload word holds one 2-byte item, not two. */
  public static final BitField HALF = new BitField(26, 1);

  /** Header: the last item goes to the core with {@code tlast}. */
  public static final BitField LAST = new BitField(27, 1);

  /** Header: the code of a {@link Request} or a {@link Reply}. */
  public static final BitField TYPE = new BitField(28, 4);

  /** Hello reply: the nonce of the request. */
  public static final BitField HELLO_NONCE = new BitField(0, 24);

  /** Hello reply: the device's protocol version. */
  public static final BitField HELLO_VERSION = new BitField(24, 8);

  /** In any core's result: if clear, only the first word crosses the link. */
  public static final BitField FULL_RESULT = new BitField(31, 1);

  /** A frame to the device. All but data end in two words: an address and a value. */
  public enum Request {
    /** Items for the core. */
    DATA(0),
    /** Writes a register, once all earlier results have left. */
    WRITE(1),
    /** Reads a register, once all earlier results have left. */
    READ(2),
    /** Asks for the version; the value is a nonce. */
    HELLO(3);

    private final int code;

    Request(int code) {
      this.code = code;
    }

    /** Returns what {@link Frames#TYPE} holds. */
    public int code() {
      return code;
    }
  }

  /** A frame from the device. All but results carry one word. */
  public enum Reply {
    /** The next words of the core's results. A result may span frames. */
    RESULTS(0),
    /** How many requests have left the device's buffer, modulo 256. */
    ACK(1),
    /** The answer to a read. */
    VALUE(2),
    /** The answer to a hello. */
    HELLO(3),
    /** The bits of each {@link Fault} seen. The device ignores all input until a break. */
    FAULT(4);

    private final int code;

    Reply(int code) {
      this.code = code;
    }

    /** Returns what {@link Frames#TYPE} holds. */
    public int code() {
      return code;
    }
  }

  /** Why a device gave up on a session. */
  public enum Fault {
    /** It has seen no break since its reset. */
    NOT_OPEN(0, "the device was reset"),
    /** A word between frames was neither a header nor a filler. */
    BAD_HEADER(1, "the device got a damaged header"),
    /** A CRC did not match. */
    BAD_CRC(2, "the device got a damaged frame"),
    /** A frame was missing or repeated. */
    BAD_SEQUENCE(3, "the device got a frame out of turn");

    private final int bit;
    private final String description;

    Fault(int bit, String description) {
      this.bit = bit;
      this.description = description;
    }

    /** Returns its bit in the payload of a fault frame. */
    public BitField field() {
      return new BitField(bit, 1);
    }

    /** Returns a clause for an error message. */
    public String description() {
      return description;
    }
  }

  private Frames() {}

  /** Returns a header with neither {@link #HALF} nor {@link #LAST}. */
  public static int header(int type, int sequence, int length) {
    return MARK.place(MARK_VALUE)
        | SEQUENCE.place(sequence)
        | LENGTH.place(length)
        | TYPE.place(type);
  }
}
