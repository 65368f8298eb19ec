/** Reads a column, or the occupancy of some bands, and fits each series with its outliers. */
package tripwave.analysis.internal.outliers;
