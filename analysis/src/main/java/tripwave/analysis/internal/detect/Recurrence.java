package tripwave.analysis.internal.detect;

import java.util.List;

/**
 * Events at a steady spacing, told as one pattern. Positions count input samples.
 *
 * @param count how many events it has
 * @param members the first of them, which are all unless there are hundreds
 */
public record Recurrence(
    long start, long end, double spacing, long count, Event strongest, List<Event> members) {}
