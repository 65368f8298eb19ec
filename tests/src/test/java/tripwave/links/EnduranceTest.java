package tripwave.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import tripwave.cosim.KldCase;
import tripwave.cosim.KldLog;
import tripwave.driver.Device;
import tripwave.driver.KldDevice;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldListener;

/** What a day at the bench does to every link. The three run side by side, as they mostly wait. */
@Timeout(300)
class EnduranceTest {
  private static final Duration PAUSE = Duration.ofSeconds(10);
  private static final int RUNS = 100;

  private final List<Bench> benches = new ArrayList<>();

  private interface Trial {
    void run(Bench bench) throws Exception;
  }

  @BeforeEach
  void plugIn(@TempDir Path folder) throws Exception {
    benches.add(new SerialBench(folder, SerialBench.ECP5, 1));
    benches.add(new FtdiBench(folder, Rigs.ft245(1, Rigs.MHZ_96, 10), FtdiBench.BOARD));
    benches.add(new XdmaBench());
  }

  @AfterEach
  void unplug() {
    benches.forEach(Bench::close);
  }

  @Test
  void aConsumerThatPausesForTenSecondsLosesNothing() {
    onEveryLink(
        bench -> {
          // More than the host may have in flight, so that the pause comes with all of it owed.
          int samples = bench instanceof SerialBench ? 30_000 : 260_000;
          KldCase run = Rigs.steady(bench.sizes(), samples, true);
          KldLog log = new KldLog(true);
          try (Device device = Device.open(bench.open())) {
            KldDetector detector = new KldDevice(device).start(run.settings(), new Pausing(log));
            detector.accept(run.iq(), 0, samples);
            detector.finish();
          }
          assertThat(log.entries().equals(KldLog.ofModel(run))).as("equal to the model").isTrue();
        });
  }

  /** One run in four is cut short, with results on their way. */
  @Test
  void aHundredRunsInARowOpenTheSameDevice() {
    onEveryLink(
        bench -> {
          SplittableRandom random = new SplittableRandom(1);
          for (int n = 1; n <= RUNS; n++) {
            KldCase run = KldCase.random(bench.sizes(), random, 600);
            try (Device device = Device.open(bench.open())) {
              if (n % 4 == 1) {
                new KldDevice(device)
                    .start(run.settings(), new KldLog(true))
                    .accept(run.iq(), 0, run.iq().length / 2);
              } else {
                assertThat(Rigs.play(device, run)).isEqualTo(KldLog.ofModel(run));
              }
            }
          }
        });
  }

  private void onEveryLink(Trial trial) {
    ExecutorService threads = Executors.newCachedThreadPool();
    List<Executable> outcomes = new ArrayList<>();
    for (Bench bench : benches) {
      Future<?> outcome =
          threads.submit(
              () -> {
                trial.run(bench);
                bench.finish();
                return null;
              });
      outcomes.add(outcome::get);
    }
    threads.shutdown();
    Assertions.assertAll(outcomes);
  }

  /** Takes its first trace as a pager that nobody is reading would. */
  private static final class Pausing implements KldListener {
    private final KldLog log;

    Pausing(KldLog log) {
      this.log = log;
    }

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long position, int[] sums, int from, int count) {
      if (log.entries().isEmpty()) {
        try {
          Thread.sleep(PAUSE.toMillis());
        } catch (InterruptedException e) {
          throw new AssertionError(e);
        }
      }
      log.trace(position, sums, from, count);
    }

    @Override
    public void alarm(long start) {
      log.alarm(start);
    }

    @Override
    public void event(KldEvent event) {
      log.event(event);
    }
  }
}
