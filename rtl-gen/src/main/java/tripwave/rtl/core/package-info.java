/**
 * The contract of a core, and what is generated from it: the bare module, the AXI4-Lite wrapper,
 * the register table and the C header.
 */
package tripwave.rtl.core;
