/**
 * Writes a core for someone else's design: its Verilog, a profile as its reset values, and a bench
 * whose expected words come from the bit-true model.
 */
package tripwave.analysis.internal.generate;
