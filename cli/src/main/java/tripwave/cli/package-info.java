/**
 * The {@code tripwave} command: the table of subcommands, and the entry point. Nothing here is
 * promised to Java programs.
 */
package tripwave.cli;
