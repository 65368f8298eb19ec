/**
 * Generates synthesizable Verilog: the hardware language, the cores, and the shell and boards
 * around them.
 */
package tripwave.rtl;
