/**
 * Radio recordings and live streams. A {@link Capture} says what is known of one, and its {@link
 * SampleReader}s give the samples as 16-bit words. See docs/captures.md.
 */
package tripwave.io.capture;
