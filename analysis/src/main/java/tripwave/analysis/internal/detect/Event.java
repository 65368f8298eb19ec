package tripwave.analysis.internal.detect;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One event. Positions count input samples, and {@code end} is exclusive.
 *
 * @param details a value for any of the method's columns. {@code low_hz} and {@code high_hz} also
 *     bound the event's annotation and its box in the report.
 * @param closeUps the report's plots for this event, made only if they are shown
 */
public record Event(
    long start,
    long end,
    double score,
    Map<String, Object> details,
    Supplier<List<CloseUp>> closeUps) {}
