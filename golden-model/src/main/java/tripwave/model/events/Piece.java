package tripwave.model.events;

/**
 * What one part of an excursion says of a disturbance.
 *
 * @param seenFor how long the statistic stood high for it; the span may cover several periods
 */
record Piece(Disturbance disturbance, long seenFor) {}
