/**
 * Turns a capture, a sweep log or a table into the rows that an analysis reads, and holds the
 * opening of an input so that it can be learned from and then replayed.
 */
package tripwave.analysis.internal.input;
