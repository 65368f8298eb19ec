package tripwave.analysis.internal.predict;

import java.util.List;
import java.util.PrimitiveIterator;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.model.predict.Environment;

/** The paper's simulated sub-band, as 0 for idle and 1 for busy. */
final class SimulatedRows implements Rows {
  private final String name;
  private final PrimitiveIterator.OfLong states;

  SimulatedRows(Environment environment, long seed) {
    name =
        "simulation (%s, spread %s, shift chance %s, seed %s)"
            .formatted(
                Units.count(environment.pairs(), "pair"),
                Units.exact(environment.spread()),
                Units.exact(environment.shiftChance()),
                seed);
    states = environment.states(seed);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Channel> channels() {
    return List.of(new Channel("simulated", null));
  }

  @Override
  public Timing timing() {
    return new Timing("step", 1, Double.NaN, false, null);
  }

  @Override
  public boolean next(double[] values) {
    boolean more = states.hasNext();
    if (more) {
      values[0] = (double) states.nextLong();
    }
    return more;
  }

  @Override
  public double time() {
    return Double.NaN;
  }
}
