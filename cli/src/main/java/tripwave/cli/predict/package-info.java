/** The flags of {@code predict}. */
package tripwave.cli.predict;
