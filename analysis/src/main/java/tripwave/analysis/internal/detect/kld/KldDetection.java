package tripwave.analysis.internal.detect.kld;

import java.util.List;
import java.util.Map;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.text.JsonLine;

/** The divergence between two windows a period apart, with its echoes and patterns folded. */
public final class KldDetection implements Detection {
  /** How many decimated samples go by between two flushes, each a round trip to a device. */
  private static final int SETTLE_EVERY = 1 << 19;

  private final KldReducer reducer;
  private final Folding folding;
  private long settledAt;

  public KldDetection(DetectRun run) {
    reducer = new KldReducer(run, true);
    int behind = reducer.isParallel() ? Workers.mostBehind(reducer.settings()) : SETTLE_EVERY;
    folding =
        new Folding(run, reducer.plan(), reducer.sizes().sampleBits(), DetectRun.BLOCK + behind);
    reducer.start(folding);
  }

  @Override
  public Engine engine() {
    return reducer.engine();
  }

  @Override
  public List<String> columns() {
    return List.of("kind");
  }

  @Override
  public JsonLine settings() {
    return reducer.json();
  }

  @Override
  public Map<String, String> explanation() {
    return reducer.explanation();
  }

  @Override
  public JsonLine profile() {
    return reducer.profile();
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    folding.accept(iq, first, count);
    reducer.accept(iq, first, count);
    if (reducer.isParallel()) {
      folding.settle(reducer.heard() / reducer.settings().decimation());
    } else if (folding.samples() - settledAt >= reducer.plan().inSamples(SETTLE_EVERY)) {
      flush();
    }
  }

  @Override
  public void flush() {
    reducer.flush();
    folding.settle(folding.samples() / reducer.settings().decimation());
    settledAt = folding.samples();
  }

  @Override
  public void finish() {
    reducer.finish();
    folding.finish();
  }
}
