package tripwave.rtl.fft;

import java.util.Arrays;
import java.util.stream.IntStream;
import tripwave.model.fft.FftSizes;
import tripwave.model.fft.FftTables;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Multiplier;

/** The FFT's products, each by a factor that an item's position picks. */
final class Rotations {
  private static final int BITS = FftTables.FRACTION_BITS;

  private Rotations() {}

  /** Applies the window, and keeps {@link FftSizes#FRACTION_BITS} of the product's fraction. */
  static Slots window(Component parent, Slots outer, FftSizes sizes) {
    Component m = parent.child("window", "window", "Weighs each sample of a frame.");
    Slots in = m.input("in", outer.leadingBy(2));
    long[] weights =
        Arrays.stream(FftTables.window(sizes.window(), sizes.points())).asLongStream().toArray();
    Value weight =
        m.rom("weights", weights).read("entry", in.position(m, sizes.points())).reg("weight");
    Complex weighed =
        in.data()
            .delayedTo(weight.stage())
            .mapNamed("weighed", (name, part) -> Multiplier.multiply(m, name, part, weight))
            .map(part -> part.roundShift(BITS - FftSizes.FRACTION_BITS));
    return m.output("out", in.with(weighed.reg("rounded")));
  }

  /** Multiplies the last quarter of each block by -j, which needs no multiplier. */
  static Slots quarterTurn(Component parent, Slots outer, int block) {
    Component m =
        parent.child(
            "turn" + block, "turn" + block, "Turns the last quarter of " + block + " items by -j.");
    Slots in = m.input("in", outer.leadingBy(1));
    Value quarter = in.position(m, block).floorShift(Integer.numberOfTrailingZeros(block / 4));
    Value turns = quarter.eq(3).reg("turns");
    return m.output("out", in.with(turns.mux(in.data().timesMinusJ(), in.data()).reg("turned")));
  }

  /**
   * Multiplies by the twiddle factors of a block, in three real products: (a + jb)(c + jd) is (k -
   * b(c + d)) + j(k + a(d - c)), where k is (a + b)c.
   *
   * @param bits the width of the words in and out. Their spare top bit also holds a + b.
   */
  static Slots twiddle(Component parent, Slots outer, int block, int bits) {
    Component m =
        parent.child(
            "twiddle" + block,
            "twiddle" + block,
            "Multiplies each " + block + " items by their twiddle factors.");
    Slots in = m.input("in", outer.leadingBy(2));
    int[] cosines = FftTables.twiddleReal(block);
    int[] sines = FftTables.twiddleImaginary(block);
    long[] sums = IntStream.range(0, block).mapToLong(n -> cosines[n] + (long) sines[n]).toArray();
    Value position = in.position(m, block);
    Value c =
        m.rom("cosines", Arrays.stream(cosines).asLongStream().toArray())
            .read("cosine", position)
            .reg("c");
    Value sum = m.rom("sums", sums).read("sum", position).reg("c_plus_d");
    Value rise = sum.minus(c.shiftLeft(1)).wrapSigned(BITS + 2).reg("d_minus_c");

    Value a = in.data().re();
    Value b = in.data().im();
    Value both = a.plus(b).wrapSigned(bits).reg("a_plus_b");
    Value k = Multiplier.multiply(m, "common", both, c.delayedTo(both.stage()));
    Value re = k.minus(Multiplier.multiply(m, "for_re", b, sum));
    Value im = k.plus(Multiplier.multiply(m, "for_im", a.delayedTo(rise.stage()), rise));
    long most = (1L << (bits - 1)) - 1;
    Complex rounded =
        new Complex(re, im)
            .map(part -> part.floorShift(BITS - 1).wrapSigned(bits + 1))
            .reg("halves")
            .map(part -> part.roundShift(1))
            .assume(Range.of(-most, most));
    return m.output("out", in.with(rounded.reg("rounded")));
  }
}
