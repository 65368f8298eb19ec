package tripwave.model.events;

/** Something that a detector found. */
public interface Occurrence {
  /** Returns its first position. */
  long start();

  /** Returns the position after its last. */
  long end();

  /** Returns its strength, which is above 0. */
  double score();
}
