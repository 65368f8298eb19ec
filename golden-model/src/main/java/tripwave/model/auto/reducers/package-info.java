/**
 * The parts of the automatic detector that work at the sample rate, in integers that a small FPGA
 * can handle. The envelope reducer sums each block of samples. The spectrum reducer keeps a
 * baseline for each frequency and speaks only of what stands above it. Their settings are fixed at
 * the start, and nothing is fed back to them.
 */
package tripwave.model.auto.reducers;
