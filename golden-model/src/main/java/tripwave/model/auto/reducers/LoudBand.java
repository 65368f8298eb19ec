package tripwave.model.auto.reducers;

/**
 * Where most of a row's power above the floor lies. Bins count from the lowest frequency.
 *
 * @param row counts rows of {@link SpectrumRules#ROW} samples from 0
 * @param low the lowest loud bin
 * @param high the highest loud bin
 * @param level log2 of the strongest loud bin's power, in 64ths
 */
public record LoudBand(long row, int low, int high, int level) {}
