/**
 * What every analysis shares: the caller's request, the session that owns a run's inputs, outputs
 * and listeners, and the columns from which findings are made.
 */
package tripwave.analysis.internal;
