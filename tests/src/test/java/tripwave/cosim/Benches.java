package tripwave.cosim;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Assumptions;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;

/**
 * Where the core tests get their benches, so that an experiment can rerun them on other Verilog.
 */
public final class Benches {
  private static final Map<Core, UnaryOperator<Verilog>> SUBSTITUTES = new HashMap<>();

  private Benches() {}

  /**
   * From here on, tests of this core in Verilator and in logic get the edit, and all others abort.
   */
  public static void substitute(Core core, UnaryOperator<Verilog> edit) {
    SUBSTITUTES.put(core, edit);
  }

  static CoreBench of(Simulator simulator, Core core, Fabric fabric) {
    if (SUBSTITUTES.isEmpty()) {
      return new CoreBench(simulator, core, fabric);
    }
    boolean isSubject =
        SUBSTITUTES.containsKey(core)
            && simulator == Simulator.VERILATOR
            && fabric.equals(Fabric.LOGIC_ONLY);
    return new CoreBench(
        simulator, core, fabric, isSubject ? SUBSTITUTES.get(core) : unused -> Assumptions.abort());
  }
}
