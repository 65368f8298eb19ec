/**
 * The list of cores that ship. Each has one {@link tripwave.rtl.internal.kind.CoreKind}, from which
 * the commands, the boards and the tests learn its name, its sizes and what fits each FPGA.
 */
package tripwave.rtl.internal.kind;
