package tripwave.rtl.fft;

import tripwave.model.fft.FftSizes;
import tripwave.model.fft.Window;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.level.FrontEnd;

/**
 * The FFT as a part: the bins of each whole frame since reset, in natural order.
 *
 * @param valid set with each bin, some stages ahead of it
 * @param index the bin's number, at the stage of {@code valid}
 * @param bin what {@link tripwave.model.fft.FixedFft} gives
 * @param busy set from two clocks after a frame's last sample until its last bin has been given
 */
public record Fft(Value valid, Value index, Complex bin, Value busy) implements Bundle<Fft> {
  /** Enough to count the frames inside, of which 16 points and adders for products have most. */
  private static final int FRAME_BITS = 3;

  /**
   * Builds the transform. A frame's bins leave on the open clocks that follow its last sample.
   *
   * @param open a valid bit that is set on each clock that may carry a sample or start a bin on its
   *     way; the constant 1 if nothing holds the output back
   * @param valid set with each sample, on open clocks only
   * @param item I in its low half and Q in its high half, both top-aligned
   */
  public static Fft of(
      Component parent, String name, FftSizes sizes, Value open, Value valid, Value item) {
    Component m = parent.child(name, "transform", sizes.points() + "-point FFT.");
    Complex sample = sample(m.input("item", item), sizes.sampleBits());
    Slots samples =
        new Slots(
            m.input("open", open),
            m.input("valid", valid),
            sample.delayedTo(Math.max(sample.stage(), valid.stage() + 2)));
    Slots slots = samples;
    int exponent = 0;
    if (sizes.window() != Window.NONE) {
      slots = Rotations.window(m, slots, sizes);
      exponent = -FftSizes.FRACTION_BITS;
    }
    for (int block = sizes.points(); block > 1; block /= FftSizes.radixAt(block)) {
      slots = Butterfly.of(m, slots, block);
      if (FftSizes.radixAt(block) == 4) {
        slots = Butterfly.of(m, Rotations.quarterTurn(m, slots, block), block / 2);
      }
      if (block > 4) {
        int done = Integer.numberOfTrailingZeros(sizes.points() / block * FftSizes.radixAt(block));
        int dropped = sizes.exponentAfter(done) - exponent;
        Complex word =
            dropped > 0
                ? slots.data().roundEven(dropped).reg("rounded" + block)
                : slots.data().map(part -> part.shiftLeft(-dropped));
        int bits = sizes.bitsAfter(done);
        slots =
            Rotations.twiddle(m, slots.with(word.map(part -> part.wrapSigned(bits))), block, bits);
        exponent += dropped;
      }
    }
    Slots bins = Reorder.of(m, slots, sizes.points());
    Complex bin = bins.data().assume(Range.signed(sizes.outputBits()));
    Value given = Slots.count(m, "given", bins.valid(), sizes.stages() + FRAME_BITS);
    Value taken = Slots.count(m, "taken", samples.valid(), sizes.stages() + FRAME_BITS);
    Value owed =
        taken.floorShift(sizes.stages()).unstaged().ne(given.floorShift(sizes.stages()).unstaged());
    return m.output(
        "out", new Fft(bins.valid(), given.wrap(sizes.stages()), bin, owed.asValid().reg("owed")));
  }

  private static Complex sample(Value item, int bits) {
    int lane = 4 * FrontEnd.itemBytes(bits);
    return new Complex(
        item.floorShift(lane - bits).wrapSigned(bits),
        item.floorShift(2 * lane - bits).wrapSigned(bits));
  }
}
