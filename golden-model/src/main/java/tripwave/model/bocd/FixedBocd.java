package tripwave.model.bocd;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tripwave.model.internal.Require;

/** The bit-true model of the BOCD core, from input words to results. */
public final class FixedBocd implements BocdDetector {
  private final FixedRuns[] models;
  private final int maxDatum;
  private final BocdListener listener;
  private final @Nullable IntervalTimer timer;

  /** Models a core of these sizes, just after its registers were written. */
  public FixedBocd(BocdSizes sizes, BocdSettings settings, BocdListener listener) {
    sizes.requireRoomFor(settings);
    FixedMath math = new FixedMath(sizes.cap());
    this.models = new FixedRuns[sizes.models()];
    for (int model = 0; model < models.length; model++) {
      models[model] = new FixedRuns(model, sizes.cap(), settings, math);
    }
    this.maxDatum = sizes.maxDatum();
    this.listener = listener;
    this.timer = settings.timed() ? new IntervalTimer(sizes.bands(), maxDatum, this::update) : null;
  }

  @Override
  public void accept(long[] words, int first, int count) {
    Objects.checkFromIndexSize(first, count, words.length);
    for (int i = first; i < first + count; i++) {
      if (timer != null) {
        timer.accept(words[i]);
      } else {
        long model = words[i] >> MODEL_SHIFT;
        int datum = (int) words[i] & ((1 << MODEL_SHIFT) - 1);
        Require.within("a model's number", model, 0, models.length - 1);
        Require.within("a datum", datum, 0, maxDatum);
        update((int) model, datum);
      }
    }
  }

  @Override
  public void flush() {}

  private void update(int model, int datum) {
    listener.result(models[model].update(datum));
  }
}
