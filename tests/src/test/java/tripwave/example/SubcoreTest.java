package tripwave.example;

import static org.assertj.core.api.Assertions.assertThat;
import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tripwave.model.level.LevelMeter;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.core.Subcore;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.DelayLine;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** A core made of two others, whose latency is longer than the usual result queue. */
class SubcoreTest {
  private static final int CEILING = 2030;
  private static final int LATENCY = 300;
  private static final Subcore LOW = Subcore.of("low", new LoudCore(), 8);
  private static final Subcore HIGH = Subcore.of("high", new LoudCore(), 0).hiding(LoudCore.LIMIT);

  private record BandCore() implements Core {
    @Override
    public String name() {
      return "band";
    }

    @Override
    public String description() {
      return "Gives the position of each sample whose level is between two limits.";
    }

    @Override
    public Shape shape() {
      return new Shape(4, false, 1);
    }

    @Override
    public List<Field> fields() {
      return LOW.fields();
    }

    @Override
    public Outputs build(Component m, CoreInputs in) {
      Outputs low = LOW.build(m, in, in.items());
      Outputs high =
          HIGH.build(
              m,
              in,
              m.stream("copy", in.items().data(), in.items().fires()),
              Map.of(LoudCore.LIMIT, constant(CEILING)));
      Value inBand = low.resultValid().and(high.resultValid().not());
      Value position = DelayLine.toStage(m, "position", low.result(), LATENCY);
      return new Outputs(inBand, position, constant(0), inBand, Map.of());
    }
  }

  @Test
  void losesNoResultBehindASlowReader() {
    LevelMeter meter = LevelMeter.levels(16);
    int[] samples = new Random(1).ints(2000).toArray();
    int[] expected =
        IntStream.range(0, samples.length)
            .filter(
                n -> {
                  int level = meter.measure((short) samples[n], (short) (samples[n] >> 16));
                  return level > 1500 && level <= CEILING;
                })
            .toArray();

    assertThat(expected).hasSizeBetween(1500, 1990);
    assertThat(LOW.register(LoudCore.LIMIT).name()).isEqualTo("LOW_LIMIT");
    assertThat(LOW.register(LoudCore.LIMIT).spec().address()).isEqualTo(12);
    new CoreBench(Simulator.ICARUS, new BandCore(), Fabric.WITH_MULTIPLIERS)
        .script()
        .registers()
        .write(LOW.register(LoudCore.LIMIT), 1500)
        .items(samples, false)
        .expect(expected)
        .run(new Stalls(1, 0, 80));
  }
}
