/** The counter of information content. See docs/ica-core.md. */
package tripwave.rtl.ica;
