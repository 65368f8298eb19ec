package tripwave.analysis.internal.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;

/** Writes a bench's stimulus and expected words, in hexadecimal, as they come. */
final class Vectors {
  private final Core.Shape shape;
  private final Writer stimulus;
  private final List<Writer> lanes;
  private boolean traced;
  private long expected;

  Vectors(Core.Shape shape, Writer stimulus, List<Writer> lanes) {
    this.shape = shape;
    this.stimulus = stimulus;
    this.lanes = lanes;
  }

  /** Adds an item, which is one sample's bits unless the core has lanes. */
  void item(BigInteger bits, boolean last) {
    line(stimulus, (last ? "1 " : "0 ") + bits.toString(16));
  }

  /** Adds samples as items of this many each. */
  void samples(short[] iq, int first, int count, int perItem) {
    int partBits = 4 * shape.itemBytes() / perItem;
    for (int n = first; n + perItem <= first + count; n += perItem) {
      BigInteger bits = BigInteger.ZERO;
      for (int part = 2 * (n + perItem) - 1; part >= 2 * n; part--) {
        bits =
            bits.shiftLeft(partBits).or(BigInteger.valueOf((iq[part] & 0xFFFF) >> (16 - partBits)));
      }
      item(bits, false);
    }
  }

  /** Has the bench wait until the core is quiet, and then write a register. */
  void write(Register register, int value) {
    line(stimulus, "%x %x".formatted(0x100 + 4 * register.spec().address(), value));
  }

  /** From here on, results that have no {@link Frames#FULL_RESULT} are expected too. */
  void trace(Register register) {
    write(register, 1);
    traced = true;
  }

  boolean isTraced() {
    return traced;
  }

  void expect(int lane, Word word) {
    line(lanes.get(lane), String.format("%0" + 8 * shape.resultWords() + "x", word.bits));
    expected++;
  }

  long expected() {
    return expected;
  }

  private static void line(Writer file, String text) {
    try {
      file.append(text).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A result being put together. */
  static final class Word {
    private BigInteger bits = BigInteger.ZERO;

    Word put(BitField field, long value) {
      BigInteger mask = BigInteger.valueOf(field.max()).shiftLeft(field.low());
      bits = bits.andNot(mask).or(BigInteger.valueOf(value).shiftLeft(field.low()).and(mask));
      return this;
    }

    Word full() {
      return put(Frames.FULL_RESULT, 1);
    }
  }
}
