/**
 * Information content analysis: an event is anomalous if a histogram of clean events makes it
 * improbable. {@link Trainer} learns a {@link Baseline}, and a {@link IcaScanner} turns samples
 * into {@link Box}es, through {@link FloatIca} or any {@link IcaDetector}. See docs/information.md.
 */
package tripwave.model.ica;
