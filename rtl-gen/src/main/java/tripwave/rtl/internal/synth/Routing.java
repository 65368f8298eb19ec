package tripwave.rtl.internal.synth;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one run of nextpnr reported.
 *
 * @param resources the use of each kind of cell, by nextpnr's name for it
 * @param megahertz the highest frequency of each clock after routing, by net name
 */
public record Routing(Map<String, Use> resources, Map<String, Double> megahertz) {
  private static final Pattern USE = Pattern.compile("(\\w+):\\s+(\\d+)/\\s*(\\d+)\\s+\\d+%");
  private static final Pattern FREQUENCY =
      Pattern.compile("Max frequency for clock +'([^']+)': ([\\d.]+) MHz");
  private static final Pattern PROGRESS =
      Pattern.compile("(?m)^Info: +\\d+ \\| +(\\d+) +(\\d+) \\|[ \\d]+\\| +(\\d+)\\|");

  /** A route that succeeds rips up about a third as often as it has arcs. */
  private static final int MOST_RIP_UPS_PER_ARC = 8;

  /** How many cells of a kind the design takes, and how many the part has. */
  public record Use(int used, int available) {}

  /** Copies the maps, keeping their order. */
  public Routing {
    resources = Collections.unmodifiableMap(new LinkedHashMap<>(resources));
    megahertz = Collections.unmodifiableMap(new LinkedHashMap<>(megahertz));
  }

  /** Reads a log. Later figures replace earlier ones, which are estimates from placement. */
  static Routing parse(String log) {
    Map<String, Use> resources = new LinkedHashMap<>();
    for (Matcher line = USE.matcher(log); line.find(); ) {
      resources.put(
          line.group(1), new Use(Integer.parseInt(line.group(2)), Integer.parseInt(line.group(3))));
    }
    Map<String, Double> megahertz = new LinkedHashMap<>();
    for (Matcher line = FREQUENCY.matcher(log); line.find(); ) {
      megahertz.put(line.group(1), Double.parseDouble(line.group(2)));
    }
    return new Routing(resources, megahertz);
  }

  /** Returns whether a log shows the router caught in a loop, which it would never leave. */
  static boolean isLooping(String log) {
    for (Matcher line = PROGRESS.matcher(log); line.find(); ) {
      long arcs = Long.parseLong(line.group(2)) + Long.parseLong(line.group(3));
      if (Long.parseLong(line.group(1)) > MOST_RIP_UPS_PER_ARC * arcs) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many cells of a kind the design takes. */
  public int used(String kind) {
    return resources.getOrDefault(kind, new Use(0, 0)).used();
  }

  /** Returns the use of each resource that the part has. */
  public Map<Resource, Use> area() {
    Map<Resource, Use> area = new EnumMap<>(Resource.class);
    resources.forEach(
        (cell, use) ->
            Resource.ofRouterCell(cell)
                .filter(resource -> use.available() > 0)
                .ifPresent(resource -> area.put(resource, use)));
    return area;
  }

  /** Returns the highest frequency of the slowest clock, in MHz. */
  public double fmax() {
    return Collections.min(megahertz.values());
  }
}
