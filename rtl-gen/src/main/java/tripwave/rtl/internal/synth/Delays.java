package tripwave.rtl.internal.synth;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The delays of a routed design, from the SDF file that nextpnr writes. A cell's port is named
 * {@code instance/port}, and times are in nanoseconds.
 */
public final class Delays {
  private static final String TRIPLE = " \\((-?[\\d.]+):-?[\\d.]+:(-?[\\d.]+)\\)";
  private static final Pattern INSTANCE = Pattern.compile("\\(INSTANCE (\\S*)\\)");
  private static final Pattern ARC =
      Pattern.compile("\\((INTERCONNECT|IOPATH) (\\S+) (\\S+)" + TRIPLE + TRIPLE + "\\)");
  private static final Pattern CHECK =
      Pattern.compile("\\(SETUPHOLD \\(\\w+ (\\S+)\\) \\(\\w+ \\S+\\)" + TRIPLE + TRIPLE + "\\)");

  private final Map<String, Map<String, Span>> sources = new HashMap<>();
  private final Map<String, Map<String, Span>> sinks = new HashMap<>();
  private final Map<String, Check> checks = new HashMap<>();

  /** The least and the most that something takes. */
  public record Span(double least, double most) {
    /** No time at all. */
    public static final Span NONE = new Span(0, 0);

    /** Returns the span of this and then another. */
    public Span plus(Span other) {
      return new Span(least + other.least, most + other.most);
    }

    /** Returns the span of this less another. */
    public Span minus(Span other) {
      return new Span(least - other.most, most - other.least);
    }

    private Span or(Span other) {
      return new Span(Math.min(least, other.least), Math.max(most, other.most));
    }
  }

  /** How long a register's input must be steady before and after its clock. */
  public record Check(double setup, double hold) {}

  private Delays() {}

  /** Reads the text of a file, which has one statement on each line and counts picoseconds. */
  public static Delays parse(String sdf) {
    Delays delays = new Delays();
    String cell = "";
    for (String line : sdf.replace("\\", "").lines().map(String::strip).toList()) {
      Matcher instance = INSTANCE.matcher(line);
      Matcher arc = ARC.matcher(line);
      Matcher check = CHECK.matcher(line);
      if (instance.matches()) {
        cell = instance.group(1) + "/";
      } else if (arc.matches()) {
        String within = arc.group(1).equals("IOPATH") ? cell : "";
        delays.join(within + arc.group(2), within + arc.group(3), span(arc, 4).or(span(arc, 6)));
      } else if (check.matches()) {
        delays.checks.put(
            cell + check.group(1), new Check(span(check, 2).most(), span(check, 4).most()));
      }
    }
    return delays;
  }

  /** Returns where the paths from a port end, at a register or a pad, and what each takes. */
  public Map<String, Span> from(String port) {
    return ends(sinks, port);
  }

  /** Returns where the paths to a port start, at a clock or a pad, and what each takes. */
  public Map<String, Span> to(String port) {
    return ends(sources, port);
  }

  /** Returns the setup and hold of a port, if it is a register's input that nextpnr times. */
  public Optional<Check> checkAt(String port) {
    return Optional.ofNullable(checks.get(port));
  }

  private void join(String source, String sink, Span delay) {
    sinks.computeIfAbsent(source, port -> new HashMap<>()).merge(sink, delay, Span::or);
    sources.computeIfAbsent(sink, port -> new HashMap<>()).merge(source, delay, Span::or);
  }

  private static Map<String, Span> ends(Map<String, Map<String, Span>> arcs, String port) {
    Map<String, Span> ends = new HashMap<>();
    arcs.getOrDefault(port, Map.of())
        .forEach(
            (next, step) -> {
              Map<String, Span> beyond =
                  arcs.containsKey(next) ? ends(arcs, next) : Map.of(next, Span.NONE);
              beyond.forEach((end, rest) -> ends.merge(end, step.plus(rest), Span::or));
            });
    return ends;
  }

  private static Span span(Matcher line, int group) {
    return new Span(
        Double.parseDouble(line.group(group)) / 1000,
        Double.parseDouble(line.group(group + 1)) / 1000);
  }
}
