/** The flags of {@code changes}. */
package tripwave.cli.changes;
