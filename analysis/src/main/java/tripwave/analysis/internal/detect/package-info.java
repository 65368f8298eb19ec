/**
 * Streams a capture through one of the detection methods, each in its own package, then ranks what
 * it finds and writes profiles and annotations.
 */
package tripwave.analysis.internal.detect;
