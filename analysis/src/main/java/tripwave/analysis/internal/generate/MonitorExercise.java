package tripwave.analysis.internal.generate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.FixedSpectrum;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.protocol.MonitorRegister;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.rtl.monitor.MonitorCore;

/**
 * The monitor. Each reducer's results are a lane, and so are those of each test of the spectrum.
 */
final class MonitorExercise implements Exercise {
  private static final int FIRST_TEST_LANE = 3;

  private final MonitorCore core;
  private final @Nullable KldExercise divergence;
  private final int block;

  MonitorExercise(MonitorCore core, @Nullable Path profile) {
    this.core = core;
    this.divergence =
        core.reducers().contains(Reducer.DIVERGENCE)
            ? new KldExercise(core.divergence(), profile, MonitorRegister::ofDivergence)
            : null;
    this.block = MonitorCore.DEFAULT_BLOCK;
  }

  @Override
  public List<RegisterWrite> preset() {
    return divergence == null ? List.of() : divergence.preset();
  }

  @Override
  public Optional<Register> trace() {
    return divergence == null ? Optional.empty() : divergence.trace();
  }

  @Override
  public int lanes() {
    return FIRST_TEST_LANE + Average.values().length;
  }

  @Override
  public String laneOfWord() {
    return "word[63:61] == 3'd2 ? 3 + {30'd0, word[25:24]} : word[63:61] == 3'd3 ? 2 : {31'd0, word[61]}";
  }

  @Override
  public SampleSink play(Vectors vectors) {
    vectors.write(MonitorRegister.WAIT, 1);
    List<SampleSink> models = new ArrayList<>();
    if (divergence != null) {
      models.add(divergence.model(vectors));
    }
    if (core.reducers().contains(Reducer.ENVELOPE)) {
      models.add(
          new FixedEnvelope(
                  block,
                  (i, q, energy) ->
                      vectors.expect(
                          1,
                          word(Kind.ENVELOPE)
                              .put(MonitorResult.ENERGY_LOW, energy)
                              .put(
                                  MonitorResult.ENERGY_HIGH,
                                  energy >> MonitorResult.ENERGY_LOW.width())
                              .put(MonitorResult.SUM_I, i)
                              .put(MonitorResult.SUM_Q, q)))
              ::accept);
    }
    if (core.reducers().contains(Reducer.SPECTRUM)) {
      FixedSpectrum spectrum =
          new FixedSpectrum(SpectrumSettings.DEFAULT, new SpectrumWords(vectors));
      models.add(
          (iq, first, count) -> {
            spectrum.accept(iq, first, count);
            spectrum.flush();
          });
    }
    return (iq, first, count) -> {
      vectors.samples(iq, first, count, 1);
      models.forEach(model -> model.accept(iq, first, count));
    };
  }

  private static Vectors.Word word(Kind kind) {
    return new Vectors.Word().full().put(MonitorResult.KIND, kind.code());
  }

  private static final class SpectrumWords implements SpectrumListener {
    private final Vectors vectors;
    private long nextMark = MonitorResult.MARKED_ROWS - 1;

    SpectrumWords(Vectors vectors) {
      this.vectors = vectors;
    }

    @Override
    public void exceedance(Exceedance one) {
      int test = one.average().compareTo(Average.BRIEF_NARROW);
      vectors.expect(
          FIRST_TEST_LANE + test,
          word(Kind.EXCEEDANCE)
              .put(MonitorResult.ROW, one.row())
              .put(MonitorResult.AVERAGE, test)
              .put(MonitorResult.BIN, one.bin())
              .put(MonitorResult.VALUE, one.value())
              .put(MonitorResult.USUAL, one.usual()));
    }

    @Override
    public void loudBand(LoudBand band) {
      rowsDone(band.row());
      nextMark += nextMark == band.row() ? MonitorResult.MARKED_ROWS : 0;
      vectors.expect(
          2,
          word(Kind.ROW)
              .put(MonitorResult.ROW, band.row())
              .put(MonitorResult.AVERAGE, 1)
              .put(MonitorResult.BIN, band.low())
              .put(MonitorResult.VALUE, band.level())
              .put(MonitorResult.USUAL, band.high()));
    }

    @Override
    public void rowsDone(long rows) {
      for (; nextMark < rows; nextMark += MonitorResult.MARKED_ROWS) {
        vectors.expect(2, word(Kind.ROW).put(MonitorResult.ROW, nextMark));
      }
    }
  }
}
