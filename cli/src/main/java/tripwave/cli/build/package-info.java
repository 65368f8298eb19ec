/** The flags and the report of {@code build}, which takes a core to a bitstream. */
package tripwave.cli.build;
