/**
 * Tables that are not delimited text. Each format is a {@link RowStream}, which presents its rows
 * as comma-separated text, so that one reader serves them all.
 */
package tripwave.io.internal.rows;
