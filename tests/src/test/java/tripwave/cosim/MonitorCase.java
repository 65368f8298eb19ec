package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tripwave.driver.KldWrites;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.Exceedance;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.FixedSpectrum;
import tripwave.model.auto.reducers.LoudBand;
import tripwave.model.auto.reducers.SpectrumListener;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.KldRegister;
import tripwave.protocol.MonitorRegister;
import tripwave.sim.CoreBench;

/** Settings and samples for the monitor, and the words that its models say it must give. */
@SuppressWarnings("ArrayRecordComponent")
record MonitorCase(KldCase divergence, int block, int skip, SpectrumSettings bars, short[] iq) {
  static final int DIVERGENCE = 0;
  static final int ENVELOPE = 1;
  static final int SPECTRUM = 2;

  private static final Comparator<int[]> IN_ROWS =
      Comparator.<int[]>comparingInt(result -> result[2])
          .thenComparingInt(result -> result[1])
          .thenComparingInt(result -> result[0]);

  /** Returns noise of jumping level, with tones that come and go. */
  static MonitorCase random(KldSizes sizes, SplittableRandom random, int samples) {
    short[] iq = KldCase.noise(random, samples, random.nextBoolean() ? 3000 : 1 << 20);
    for (int tone = random.nextInt(6); tone > 0; tone--) {
      double step =
          random.nextInt(4) == 0 ? Math.PI * 127 / 128 : random.nextDouble(-Math.PI, Math.PI);
      double size = Math.pow(2, random.nextDouble(2, 15));
      for (int n = random.nextInt(samples), end = Math.min(samples, n + random.nextInt(samples));
          n < end;
          n++) {
        iq[2 * n] = (short) (iq[2 * n] + (int) (size * Math.cos(step * n)));
        iq[2 * n + 1] = (short) (iq[2 * n + 1] + (int) (size * Math.sin(step * n)));
      }
    }
    int skip = random.nextBoolean() ? 0 : random.nextInt(samples / 2);
    SpectrumSettings bars =
        random.nextBoolean()
            ? SpectrumSettings.DEFAULT
            : new SpectrumSettings(
                random.nextInt(16, 40),
                random.nextInt(16, 30),
                random.nextInt(16, 20),
                random.nextInt(16, 20));
    return new MonitorCase(
        KldCase.random(sizes, random, 4000),
        random.nextBoolean() ? 16 : random.nextInt(16, 3000),
        skip,
        bars,
        iq);
  }

  CoreBench.Script configure(CoreBench.Script script, boolean waits) {
    script.write(MonitorRegister.SKIP, skip);
    KldWrites.of(divergence.sizes(), divergence.settings(), divergence.settings().decimation())
        .forEach((register, value) -> script.write(MonitorRegister.ofDivergence(register), value));
    return script
        .write(MonitorRegister.ofDivergence(KldRegister.TRACE), divergence.traced() ? 1 : 0)
        .write(MonitorRegister.BLOCK, block)
        .write(MonitorRegister.BRIEF_NARROW, bars.briefNarrow())
        .write(MonitorRegister.BRIEF_WIDE, bars.briefWide())
        .write(MonitorRegister.SLOW_NARROW, bars.slowNarrow())
        .write(MonitorRegister.SLOW_WIDE, bars.slowWide())
        .write(MonitorRegister.WAIT, waits ? 1 : 0);
  }

  CoreBench.Script offer(CoreBench.Script script) {
    return script.items(
        IntStream.range(0, iq.length / 2)
            .map(n -> (iq[2 * n] & 0xFFFF) | (iq[2 * n + 1] << 16))
            .toArray(),
        false);
  }

  /**
   * Holds each reducer's results to the model's, in order. A loss must stand for just the results
   * that are missing at its place. Returns how many those were.
   */
  int check(int[] words, boolean whole, int... reducers) {
    int lost = 0;
    for (int reducer : reducers) {
      List<int[]> expected = expected(reducer);
      int next = 0;
      Set<Integer> seen = new HashSet<>();
      for (int at = 0; at < words.length; at += 4) {
        int[] result = Arrays.copyOfRange(words, at, at + 4);
        int kind = result[1] >>> 29;
        if (kind == 4 && (result[1] & 3) == reducer) {
          assertThat(result[2]).isBetween(0, result[3]);
          if (reducer == ENVELOPE) {
            assertThat(result[2] - skip - (next + 1) * block)
                .as("where the loss began")
                .isBetween(0, 16);
          }
          next += result[0] & Integer.MAX_VALUE;
          lost += result[0] & Integer.MAX_VALUE;
        } else if (kind != 4 && Math.min(kind, SPECTRUM) == reducer) {
          assertThat(next).as("results of reducer %d", reducer).isLessThan(expected.size());
          if (reducer == SPECTRUM) {
            // Within a row, the tests interleave by where their runs end.
            assertThat(result[2]).as("row of result %d", next).isEqualTo(expected.get(next)[2]);
            int found = Collections.binarySearch(expected, result, IN_ROWS);
            assertThat(found < 0 ? null : expected.get(found))
                .as("result %d", next)
                .isEqualTo(result);
            assertThat(seen.add(found)).isTrue();
          } else if (!Arrays.equals(result, expected.get(next))) {
            assertThat(result)
                .as("result %d of reducer %d", next, reducer)
                .isEqualTo(expected.get(next));
          }
          next++;
        }
      }
      if (whole) {
        assertThat(next).as("results of reducer %d", reducer).isEqualTo(expected.size());
      }
    }
    return lost;
  }

  /** Packs results as docs/monitor-core.md gives them, without the protocol's own field table. */
  List<int[]> expected(int reducer) {
    List<int[]> results = new ArrayList<>();
    int full = 1 << 31;
    if (reducer == DIVERGENCE) {
      return divergence.withSamples(Arrays.copyOfRange(iq, 2 * skip, iq.length)).results();
    } else if (reducer == ENVELOPE) {
      new FixedEnvelope(
              block,
              (i, q, energy) ->
                  results.add(
                      new int[] {(int) energy | full, (int) (energy >> 31) | 1 << 29, i, q}))
          .accept(iq, skip, iq.length / 2 - skip);
      return results;
    }
    TreeMap<Long, int[]> rows = new TreeMap<>();
    for (int row = 255; row < iq.length / 2048; row += 256) {
      rows.put((long) row, new int[] {full, 3 << 29, row, 0});
    }
    FixedSpectrum model =
        new FixedSpectrum(
            bars,
            new SpectrumListener() {
              @Override
              public void exceedance(Exceedance one) {
                int test = one.average().compareTo(Average.BRIEF_NARROW);
                results.add(
                    new int[] {
                      full | test << 24 | one.usual() << 12 | one.value(),
                      2 << 29 | one.bin(),
                      (int) one.row(),
                      0
                    });
              }

              @Override
              public void loudBand(LoudBand band) {
                rows.put(
                    band.row(),
                    new int[] {
                      full | 1 << 24 | band.high() << 12 | band.level(),
                      3 << 29 | band.low(),
                      (int) band.row(),
                      0
                    });
              }

              @Override
              public void rowsDone(long done) {}
            });
    model.accept(iq, 0, iq.length / 2);
    model.flush();
    results.addAll(rows.values());
    results.sort(IN_ROWS);
    return results;
  }
}
