/**
 * What lies between a file format and a capture: the {@link CaptureLayout} that a format fills in,
 * and the {@link Decoder} that turns the stored samples into words.
 */
package tripwave.io.capture.internal;
