/**
 * Delimited text, for tables and sweep logs alike. A {@link TextFile} learns its {@link Dialect}
 * from its {@link OpeningRows}, and {@link Cells} then splits its {@link Lines} as they stream.
 */
package tripwave.io.internal.text;
