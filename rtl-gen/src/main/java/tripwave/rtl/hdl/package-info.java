/**
 * The hardware language. A {@link tripwave.rtl.hdl.Value} knows its range, pipeline stage and
 * clock; a {@link tripwave.rtl.hdl.Component} becomes a Verilog module; a {@link
 * tripwave.rtl.hdl.Design} checks the whole and writes it. See docs/hardware-language.md.
 */
package tripwave.rtl.hdl;
