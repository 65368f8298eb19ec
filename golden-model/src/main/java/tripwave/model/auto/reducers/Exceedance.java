package tripwave.model.auto.reducers;

/**
 * The peak of a run of neighbouring bins that pass one test in one row.
 *
 * @param row counts rows of {@link SpectrumRules#ROW} samples from 0
 * @param bin counts from the lowest frequency; for a wide test, the highest of the bins summed
 * @param value the averaged weight there, summed over the test's bins
 * @param usual what that sum usually is
 */
public record Exceedance(long row, Average average, int bin, int value, int usual) {}
