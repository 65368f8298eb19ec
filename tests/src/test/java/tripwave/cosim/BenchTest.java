package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class BenchTest {
  @Test
  void aFailureNamesItsSeedTheWrongWordAndAWaveform() {
    KldSizes sizes = new KldSizes(8, 4, 4, 4);
    KldCase run =
        new KldCase(
            sizes, new KldSettings(2, 2, 1, Binning.between(4, -40, 0), 1, 1), true, new short[12]);
    CoreBench bench = new CoreBench(Simulator.ICARUS, new KldCore(sizes), Fabric.WITH_MULTIPLIERS);
    CoreBench.Script script =
        run.configure(bench.script())
            .items(new int[5], false)
            .expect(new int[] {0, 0, 3, 0, 9, 0, 4, 0});

    assertThatThrownBy(() -> script.run(new Stalls(4242, 10, 10)))
        .hasMessageContainingAll(
            "word 0 of result 1 is 0x00000000, but should be 0x00000009", "seed=4242")
        .satisfies(
            failure ->
                assertThat(Path.of(failure.getMessage().replaceFirst("(?s).*waveform: ", "")))
                    .content()
                    .contains("$var", "m_axis_tdata"));
  }
}
