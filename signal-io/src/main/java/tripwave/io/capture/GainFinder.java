package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import tripwave.io.capture.SampleFormat.Word;
import tripwave.io.capture.internal.Decoder;

/**
 * Chooses the power of two that fits float and wide samples to 16 bits. A power of two changes no
 * bit that survives, so a signal gives the same words in whatever format it was saved.
 */
final class GainFinder {
  /** Samples share a vote in runs of this many, cast by their peak. */
  private static final int RUN = 64;

  /** Peaks beyond these octaves would make the gain overflow. */
  private static final int LOWEST_OCTAVE = -960;

  private static final int HIGHEST_OCTAVE = 1023;

  /** A run this many octaves under full scale peaks at 4 steps or fewer. */
  private static final int CRUSHED_OCTAVES = 13;

  /** Room above a stream's opening: 60 dB if it is faint, and 18 dB if it is loud. */
  private static final int FAINT_HEADROOM_OCTAVES = 10;

  private static final int LOUD_HEADROOM_OCTAVES = 3;
  private static final double SHARE_THAT_MAY_CLIP = 0.001;
  private static final double QUIET_SHARE = 0.1;

  private final Decoder decoder;
  private final Word word;

  /** How many runs peak just under each power of two. Silent runs have no vote. */
  private final long[] runs = new long[HIGHEST_OCTAVE - LOWEST_OCTAVE + 1];

  private long total;

  GainFinder(Decoder decoder, Word word) {
    this.decoder = decoder;
    this.word = word;
  }

  void add(InputStream in) throws IOException {
    byte[] bytes = new byte[SampleReader.bufferBytes(decoder.frameBytes())];
    for (int count; (count = in.readNBytes(bytes, 0, bytes.length)) > 0; ) {
      add(bytes, count / decoder.frameBytes());
    }
  }

  void add(byte[] bytes, int frames) {
    for (int from = 0; from < frames; from += RUN) {
      int exponent = decoder.peakExponent(bytes, from, Math.min(RUN, frames - from));
      if (exponent != Decoder.SILENT) {
        int octave = Math.max(LOWEST_OCTAVE, Math.min(HIGHEST_OCTAVE, exponent + 1));
        runs[octave - LOWEST_OCTAVE]++;
        total++;
      }
    }
  }

  /** Fits the peak, unless a few wild samples would push the bulk of the signal out of sight. */
  double forWhole() {
    if (total == 0) {
      return 1;
    }
    int bulk = octaveOfRun(total - (long) Math.ceil(total * SHARE_THAT_MAY_CLIP));
    boolean wild = octaveOfRun(total) - octaveOfRun(total / 2) > CRUSHED_OCTAVES;
    int top = wild ? Math.max(bulk, octaveOfRun(total / 2) + FAINT_HEADROOM_OCTAVES) : 0;
    return gainFor(wild && word.bytes() > 2 ? top : octaveOfRun(total));
  }

  /** Leaves room for what a stream may bring after its opening. */
  double forOpening() {
    if (total == 0) {
      return 1;
    }
    int peak = octaveOfRun(total);
    int nominal = Math.max(0, peak + LOUD_HEADROOM_OCTAVES);
    return gainFor(Math.min(peak + FAINT_HEADROOM_OCTAVES, nominal));
  }

  /** Says so if {@code gain} costs the quiet parts most of their detail. */
  Optional<String> warningAt(double gain) {
    if (total == 0 || (word.bytes() <= 2 && gain >= 1)) {
      return Optional.empty();
    }
    int quiet = octaveOfRun((long) (total * QUIET_SHARE));
    if (Math.scalb(gain, quiet + CRUSHED_OCTAVES) >= 1) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the quiet parts lie %.0f dB under full scale, too far for 16 bits; raise `gain` from"
                + " %.0f dB to see them, at the cost of clipping",
            -20 * Math.log10(Math.scalb(gain, quiet)),
            20 * Math.log10(gain)));
  }

  /** Integers cannot pass their own full scale, so they are never turned down. */
  private double gainFor(int topOctave) {
    return Math.scalb(1.0, -(word.isFloat() ? topOctave : Math.min(0, topOctave)));
  }

  /** Returns the octave of the run that is {@code rank} from the quietest, counting from 1. */
  private int octaveOfRun(long rank) {
    int index = 0;
    for (long seen = runs[0]; seen < Math.max(1, rank); seen += runs[index]) {
      index++;
    }
    return index + LOWEST_OCTAVE;
  }
}
