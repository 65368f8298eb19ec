/** The information method: trains on clean samples, and reports boxes of improbable events. */
package tripwave.analysis.internal.detect.ica;
