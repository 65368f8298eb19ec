/**
 * The half of the automatic detector that never sees a sample. An {@link
 * tripwave.model.auto.Interpreter} takes what the reducers give, recognises the kind of signal, and
 * makes one {@link tripwave.model.auto.Anomaly} of each disturbance. See docs/auto.md.
 */
package tripwave.model.auto;
