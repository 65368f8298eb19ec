package tripwave.io.capture;

/**
 * Samples of a live source that were dropped because the reader was too slow.
 *
 * @param position the first sample read after them; positions count only samples that were read
 * @param samples how many were dropped
 */
public record Gap(long position, long samples) {}
