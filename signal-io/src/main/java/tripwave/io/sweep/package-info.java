/**
 * Logs of power against frequency. A {@link SweepLog} joins a log's hops into sweeps, and keeps its
 * gaps. See docs/tables.md.
 */
package tripwave.io.sweep;
