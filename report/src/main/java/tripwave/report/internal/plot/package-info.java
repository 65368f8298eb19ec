/** The parts of a page: plots that hold any length in bounded memory, tables, and the HTML. */
package tripwave.report.internal.plot;
