/**
 * The automatic method: feeds the three reducers, and turns the interpreter's anomalies into
 * events.
 */
package tripwave.analysis.internal.detect.auto;
