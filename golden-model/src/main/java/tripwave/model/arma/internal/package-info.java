/** Numerical parts shared by model fitting and outlier detection. Not a stable API. */
package tripwave.model.arma.internal;
