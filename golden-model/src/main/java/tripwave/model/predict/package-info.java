/**
 * Sense and predict. {@link SenseAndPredict} takes busy/idle words, and scores every {@link Method}
 * on them, with an {@link IntervalTracker} to follow changes. See docs/predict.md.
 */
package tripwave.model.predict;
