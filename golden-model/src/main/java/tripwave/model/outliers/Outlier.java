package tripwave.model.outliers;

/**
 * One disturbance of a series.
 *
 * @param index its position, from 0
 * @param kind how it acts on later values
 * @param size its effect on the value at {@code index}, in the unit of the series
 * @param statistic the size in standard errors
 */
public record Outlier(int index, OutlierKind kind, double size, double statistic) {}
