/** The flags of {@code outliers}, and its section for each series. */
package tripwave.cli.outliers;
