/**
 * The theory of evidence on a frame of up to 64 hypotheses: masses, belief, plausibility, and the
 * rules that combine them.
 */
package tripwave.model.evidence;
