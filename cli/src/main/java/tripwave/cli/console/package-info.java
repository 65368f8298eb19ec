/**
 * What every command needs of a terminal: streams, tables, progress, Ctrl-C, and failures as
 * messages and exit codes.
 */
package tripwave.cli.console;
