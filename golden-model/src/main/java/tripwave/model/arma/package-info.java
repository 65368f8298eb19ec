/**
 * Autoregressive moving-average models with a mean: fitting, order selection and forecasts.
 *
 * <p>A series is an array of equally spaced values in which NaN marks a missing one.
 */
package tripwave.model.arma;
