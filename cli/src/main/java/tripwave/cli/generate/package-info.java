/** {@code generate}, which writes the Verilog of a core, with a flag for each of its sizes. */
package tripwave.cli.generate;
