package tripwave.analysis.internal.generate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.detect.Profile;
import tripwave.analysis.internal.detect.kld.KldProfile;
import tripwave.driver.KldWrites;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.protocol.KldRegister;
import tripwave.protocol.KldResult;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.rtl.kld.KldCore;

/** The divergence, in its own core or in another. */
final class KldExercise implements Exercise {
  private final KldCore core;
  private final UnaryOperator<Register> place;
  private final KldSettings settings;

  KldExercise(KldCore core, @Nullable Path profile, UnaryOperator<Register> place) {
    this.core = core;
    this.place = place;
    this.settings =
        KldProfile.forCore(
            Profile.atUnitGain(Exercise.required(profile), "kld"), core.sizes(), core.lanes());
  }

  @Override
  public List<RegisterWrite> preset() {
    return KldWrites.of(core.sizes(), settings, settings.decimation()).entrySet().stream()
        .map(write -> new RegisterWrite(place.apply(write.getKey()), write.getValue()))
        .toList();
  }

  @Override
  public Optional<Register> trace() {
    return Optional.of(place.apply(KldRegister.TRACE));
  }

  @Override
  public SampleSink play(Vectors vectors) {
    SampleSink model = model(vectors);
    return (iq, first, count) -> {
      int whole = count - count % core.lanes();
      vectors.samples(iq, first, whole, core.lanes());
      model.accept(iq, first, whole);
    };
  }

  SampleSink model(Vectors vectors) {
    TracedResults results = new TracedResults(vectors, KldResult.SUM, KldResult.POSITION);
    FixedKld model =
        new FixedKld(
            core.sizes().sampleBits(),
            core.lanes(),
            settings,
            new KldListener() {
              @Override
              public boolean wantsTrace() {
                return true;
              }

              @Override
              public void trace(long position, int[] sums, int from, int count) {
                for (int n = 0; n < count; n++) {
                  results.add(position + n, sums[from + n]);
                }
              }

              @Override
              public void alarm(long start) {
                results.latest().full();
              }

              @Override
              public void event(KldEvent event) {
                results
                    .latest()
                    .full()
                    .put(KldResult.ENDED, 1)
                    .put(KldResult.PEAK, event.peak())
                    .put(
                        KldResult.PEAK_AGE,
                        Math.min(KldResult.PEAK_AGE.max(), event.end() - 1 - event.peakAt()));
              }
            });
    return (iq, first, count) -> {
      model.accept(iq, first, count);
      results.flush();
    };
  }
}
