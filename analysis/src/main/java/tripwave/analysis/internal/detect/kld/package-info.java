/** The divergence method: settles its period, window, bins and threshold, and folds its echoes. */
package tripwave.analysis.internal.detect.kld;
