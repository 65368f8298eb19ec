/** The changepoint core, with its run lengths capped. See docs/bocd-core.md. */
package tripwave.rtl.bocd;
