/** Spectrograms, the levels of sub-bands, and the noise floor that tells busy from idle. */
package tripwave.model.spectrum;
