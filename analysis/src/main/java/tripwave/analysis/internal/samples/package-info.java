/** Synthetic captures, tables and sweep logs, which the demo writes and the manual reads. */
package tripwave.analysis.internal.samples;
