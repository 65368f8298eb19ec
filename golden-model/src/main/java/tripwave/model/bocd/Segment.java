package tripwave.model.bocd;

/**
 * The heaviest hypothesis: that the latest data belong together.
 *
 * @param length how many data, up to the cap
 * @param probability the hypothesis's share of the posterior
 * @param mean the mean of those data
 * @param variance their sample variance, without the noise floor; 0 for a single datum
 */
public record Segment(int length, double probability, double mean, double variance) {}
