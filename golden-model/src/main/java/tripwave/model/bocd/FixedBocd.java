package tripwave.model.bocd;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bit-true model of the BOCD core, from input words to results. */
public final class FixedBocd implements BocdDetector {
  private final FixedRuns[] models;
  private final BocdSizes sizes;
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
    this.sizes = sizes;
    this.listener = listener;
    this.timer =
        settings.timed() ? new IntervalTimer(sizes.bands(), sizes.maxDatum(), this::update) : null;
  }

  @Override
  public void accept(long[] words, int first, int count) {
    Objects.checkFromIndexSize(first, count, words.length);
    for (int i = first; i < first + count; i++) {
      if (timer != null) {
        timer.accept(words[i]);
      } else {
        sizes.requireRoomFor(words[i]);
        update((int) (words[i] >> MODEL_SHIFT), (char) words[i]);
      }
    }
  }

  @Override
  public void flush() {}

  private void update(int model, int datum) {
    listener.result(models[model].update(datum));
  }
}
