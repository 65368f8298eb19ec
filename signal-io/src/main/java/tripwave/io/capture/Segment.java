package tripwave.io.capture;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A stretch recorded in one go, which SigMF calls a capture. A new one may mean a retune or a gap.
 *
 * @param start its first sample, counted from the first in the file
 * @param frequency its centre frequency in Hz
 * @param time the time of its first sample
 */
public record Segment(long start, OptionalDouble frequency, Optional<Instant> time) {}
