package tripwave.io.table;

/**
 * A column of a table.
 *
 * @param index its place, from 0
 * @param name its header, which is untrusted text, or "column 3" if it has none
 * @param role what its opening rows hold
 */
public record Column(int index, String name, Role role) {
  /** What a column holds. */
  public enum Role {
    /** Measurements: numbers, or true and false. */
    VALUE,
    /** Dates, clock times or elapsed time. */
    TIME,
    /** Numbers that only count the rows, or say whose they are. */
    COUNTER,
    /** Words. */
    TEXT,
    /** No name and no values. */
    EMPTY
  }
}
