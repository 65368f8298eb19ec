/**
 * Additive outliers, innovational outliers and level shifts in a series, after Wang et al. Start at
 * {@link tripwave.model.outliers.OutlierDetector}.
 */
package tripwave.model.outliers;
