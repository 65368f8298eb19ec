package tripwave.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.driver.Device;
import tripwave.driver.ResultSink;
import tripwave.model.level.LevelMeter;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.hdl.Fabric;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;
import tripwave.support.Lint;

class LoudCoreTest {
  private final LevelMeter meter = LevelMeter.levels(16);
  private final int[] samples = new Random(1).ints(300).toArray();
  private final int[] expected =
      IntStream.range(0, samples.length)
          .filter(n -> meter.measure((short) samples[n], (short) (samples[n] >> 16)) > 1984)
          .toArray();

  @Test
  void equalsItsModel() {
    assertThat(expected).hasSizeBetween(30, 270);
    new CoreBench(Simulator.ICARUS, new LoudCore(), Fabric.WITH_MULTIPLIERS)
        .script()
        .registers()
        .write(LoudCore.LIMIT, 1984)
        .items(samples, false)
        .expect(expected)
        .run(new Stalls(1, 30, 30));
  }

  @Test
  void worksBehindTheShellAndDriver() {
    IntStream.Builder found = IntStream.builder();
    try (Device device = Simulator.ICARUS.open(new LoudCore())) {
      device.write(LoudCore.LIMIT, 1984);
      device.deliverTo(
          new ResultSink() {
            @Override
            public void shortResults(int[] words, int from, int count) {
              Arrays.stream(words, from, from + count).forEach(found);
            }

            @Override
            public void fullResult(int[] words) {
              throw new AssertionError("bit 31 is set");
            }
          });
      device.send(samples, 0, samples.length, false);
      device.flush();
    }
    assertThat(found.build().toArray()).isEqualTo(expected);
  }

  @Test
  void passesTheLint(@TempDir Path folder) throws IOException {
    Lint.requireClean(CoreFiles.verilog(new LoudCore(), Fabric.WITH_MULTIPLIERS, ""), folder);
  }
}
