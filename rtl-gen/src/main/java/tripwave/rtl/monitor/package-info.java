/**
 * The monitor core: the automatic detector's envelope, divergence and spectrum behind one input,
 * with their results merged into one stream.
 */
package tripwave.rtl.monitor;
