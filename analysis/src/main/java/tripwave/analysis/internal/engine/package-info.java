/**
 * Puts each fixed-point detector where the caller's engine says: in the bit-true model, or on a
 * simulator or a board, with the model beside it if the run is verified.
 */
package tripwave.analysis.internal.engine;
