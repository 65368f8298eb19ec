/**
 * The bit-true model of the FFT core. {@link tripwave.model.fft.FftSizes} fixes the widths, {@link
 * tripwave.model.fft.FftTables} holds the coefficients that model and core share, and {@link
 * tripwave.model.fft.FixedFft} transforms a batch of frames at a time.
 */
package tripwave.model.fft;
