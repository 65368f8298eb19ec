/**
 * Tables of measurements. A {@link Table} learns its layout from its opening, and streams its rows.
 * See docs/tables.md.
 */
package tripwave.io.table;
