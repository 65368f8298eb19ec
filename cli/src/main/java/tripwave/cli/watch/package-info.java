/** The flags of {@code watch}. */
package tripwave.cli.watch;
