package tripwave.model.predict;

import tripwave.model.bocd.Segment;

/**
 * A finished interval, and what BOCD made of it.
 *
 * @param model the model for its sub-band and kind
 * @param length its length in steps
 * @param segment the latest intervals of that kind that belong together
 */
public record IntervalEstimate(int model, int length, Segment segment) {}
