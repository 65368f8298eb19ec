/**
 * The streaming FFT: a radix 2<sup>2</sup> single-path delay-feedback pipeline. {@link
 * tripwave.rtl.fft.FftCore} is the core, and {@link tripwave.rtl.fft.Fft} is the same datapath as a
 * part for other cores. Each step counts its own items and gives up what it holds without waiting
 * for more input, so gaps do no harm and the last frame needs no flush.
 */
package tripwave.rtl.fft;
