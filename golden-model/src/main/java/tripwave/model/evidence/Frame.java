package tripwave.model.evidence;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tripwave.model.SettingException;

/**
 * A frame of discernment: up to 64 hypotheses, of which exactly one is true. A set of them is a
 * {@code long} with bit i for hypothesis i.
 */
public record Frame(List<String> hypotheses) {
  /** Checks that the names differ. */
  public Frame {
    hypotheses = List.copyOf(hypotheses);
    SettingException.requireWithin("the number of hypotheses", hypotheses.size(), 2, Long.SIZE);
    if (new HashSet<>(hypotheses).size() < hypotheses.size()) {
      throw new IllegalArgumentException("hypotheses must differ, got " + hypotheses);
    }
  }

  /** Returns the frame of the named hypotheses. */
  public static Frame of(String... hypotheses) {
    return new Frame(List.of(hypotheses));
  }

  /** Returns the set of the named hypotheses. */
  public long set(String... names) {
    long set = 0;
    for (String name : names) {
      int index = hypotheses.indexOf(name);
      if (index < 0) {
        throw new IllegalArgumentException("'" + name + "' is not one of " + hypotheses);
      }
      set |= 1L << index;
    }
    return set;
  }

  /** Returns the set of all hypotheses, whose mass is ignorance. */
  public long all() {
    return -1L >>> (Long.SIZE - hypotheses.size());
  }

  String describe(long set) {
    return IntStream.range(0, hypotheses.size())
        .filter(index -> (set >>> index & 1) != 0)
        .mapToObj(hypotheses::get)
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
