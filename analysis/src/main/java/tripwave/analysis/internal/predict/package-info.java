/** Cuts an input into sub-bands and steps, and scores each way of predicting which will be free. */
package tripwave.analysis.internal.predict;
