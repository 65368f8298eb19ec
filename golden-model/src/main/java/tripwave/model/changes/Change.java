package tripwave.model.changes;

/**
 * A change in a series, and the segment that it opens.
 *
 * @param start the first changed row
 * @param end the row after the segment's last
 * @param detected the row at which the detector first pointed to the change
 * @param probability the highest posterior probability that a run beginning there reached
 * @param meanBefore the mean of the segment before
 * @param mean the mean of this segment
 * @param deviationBefore the standard deviation of the segment before
 * @param deviation the standard deviation of this segment
 */
public record Change(
    int start,
    int end,
    int detected,
    double probability,
    double meanBefore,
    double mean,
    double deviationBefore,
    double deviation) {}
