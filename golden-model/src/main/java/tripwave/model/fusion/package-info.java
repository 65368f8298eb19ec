/**
 * One decision from many sensors, after Jafari et al.: each gives evidence, a rule combines it, and
 * a calibrated CUSUM raises the alarm. See docs/fusion.md.
 */
package tripwave.model.fusion;
