/**
 * Runs generated Verilog in Verilator or Icarus, as a link for the driver or as a self-checking
 * bench.
 */
package tripwave.sim;
