/**
 * Watches a board that has a converter: learns its signal, sets it up, and turns what it says into
 * events and clips, across losses and reconnections.
 */
package tripwave.analysis.internal.watch;
