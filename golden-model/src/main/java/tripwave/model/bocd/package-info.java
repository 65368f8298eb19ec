/**
 * Bayesian online changepoint detection. {@link FloatBocd} is the reference, in each {@link
 * Predictive} form, and {@link FixedBocd} is the core's bit-true model. See docs/changes.md.
 */
package tripwave.model.bocd;
