/** Learns the period, window, bins and threshold of the divergence from a stretch of signal. */
package tripwave.model.learn;
