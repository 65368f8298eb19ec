package tripwave.cli.changes;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.model.changes.Change;
import tripwave.model.changes.Quantised;
import tripwave.model.changes.RunTrace;

/**
 * What a search found, and how.
 *
 * @param trace the heaviest run after each value
 * @param changes the changes that it points to
 * @param cap the cap in force, which a board decides
 * @param noise the noise floor, as a deviation in the series' unit
 * @param quantised the series as fixed point took it, or null in floating point
 * @param learnedHazard the hazard at the end, if it was learned
 * @param verifiedWords how many words matched the bit-true model's, if they were compared
 */
record Outcome(
    RunTrace trace,
    List<Change> changes,
    int cap,
    double noise,
    @Nullable Quantised quantised,
    @Nullable Double learnedHazard,
    OptionalLong verifiedWords) {}
