package tripwave.analysis.internal.detect.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tripwave.analysis.internal.Session;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.FixedSpectrum;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumSettings;

/** Runs the spectrum reducer beside the reader, and reports on the reader's thread. */
final class SpectrumThread {
  private static final int BATCH = 1 << 18;
  private static final int MOST_BEHIND = 4;

  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final SpectrumListener listener;
  private final FixedSpectrum spectrum;
  private final Queue<CompletableFuture<Batch>> running = new ArrayDeque<>();
  private final Queue<Batch> spare = new ArrayDeque<>();
  private Batch filling = new Batch();

  /** The batch that the other thread is working on. */
  private Batch working = filling;

  private static final class Batch {
    final short[] iq = new short[2 * BATCH];
    final List<Exceedance> exceedances = new ArrayList<>();
    final List<LoudBand> bands = new ArrayList<>();
    int count;
    long rows;
  }

  SpectrumThread(Session session, SpectrumSettings settings, SpectrumListener listener) {
    this.listener = listener;
    session.onClose(thread::shutdownNow);
    spectrum =
        new FixedSpectrum(
            settings,
            new SpectrumListener() {
              @Override
              public void exceedance(Exceedance one) {
                working.exceedances.add(one);
              }

              @Override
              public void loudBand(LoudBand band) {
                working.bands.add(band);
              }

              @Override
              public void rowsDone(long rows) {
                working.rows = rows;
              }
            });
  }

  void accept(short[] iq, int first, int count) {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, BATCH - filling.count);
      System.arraycopy(iq, 2 * (first + done), filling.iq, 2 * filling.count, 2 * part);
      done += part;
      filling.count += part;
      if (filling.count == BATCH) {
        submit();
      }
    }
  }

  /** Returns once the listener has heard of every whole row. */
  void flush() {
    submit();
    while (!running.isEmpty()) {
      deliver();
    }
  }

  private void submit() {
    Batch full = filling;
    running.add(
        CompletableFuture.supplyAsync(
            () -> {
              working = full;
              spectrum.accept(full.iq, 0, full.count);
              spectrum.flush();
              return full;
            },
            thread));
    if (running.size() > MOST_BEHIND) {
      deliver();
    }
    filling = spare.isEmpty() ? new Batch() : spare.remove();
  }

  private void deliver() {
    Batch done = running.remove().join();
    done.exceedances.forEach(listener::exceedance);
    done.bands.forEach(listener::loudBand);
    if (done.rows > 0) {
      listener.rowsDone(done.rows);
    }
    done.exceedances.clear();
    done.bands.clear();
    done.count = 0;
    done.rows = 0;
    spare.add(done);
  }
}
