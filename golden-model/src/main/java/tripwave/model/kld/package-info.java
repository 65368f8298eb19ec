/**
 * The divergence between two sliding histograms of power, in floating point and bit-true, with the
 * statistics that it is compared against. See docs/divergence.md.
 */
package tripwave.model.kld;
