package tripwave.analysis;

import java.util.List;

/** A finished run. Its values are the command's summary line. */
public interface Result extends Fields {
  /** Returns what was settled at the start. */
  Setup setup();

  /** Returns the findings in the order of the command's output, if they were kept. */
  List<Finding> findings();

  /** Returns the findings of the type "event". */
  default List<Finding> events() {
    return findings().stream().filter(finding -> finding.type().equals("event")).toList();
  }

  /** Returns what was learned or assumed on the way. */
  List<String> notes();

  /** Returns what may have spoiled the result. */
  List<String> warnings();

  /** Returns the summary in sentences. */
  List<String> conclusion();
}
