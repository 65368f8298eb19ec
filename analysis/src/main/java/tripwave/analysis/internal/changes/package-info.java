/** Searches one column of a table for changes: all of it at once, or as its rows arrive. */
package tripwave.analysis.internal.changes;
