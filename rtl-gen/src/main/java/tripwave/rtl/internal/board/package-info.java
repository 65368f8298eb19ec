/** The boards: their pins, clocks, top modules and builds. */
package tripwave.rtl.internal.board;
