package tripwave.analysis.internal.outliers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.input.Channel;
import tripwave.analysis.internal.input.RowOpening;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.BinRange;
import tripwave.model.occupancy.LearnedThreshold;
import tripwave.model.occupancy.OccupancyMeter;

/**
 * Turns spectra into a track of occupancy for each band and channel, in one pass. The first are
 * held until the noise floor has been learned from them.
 */
final class Survey {
  private static final int MOST_LEVELS_HELD = 2_000_000;
  private static final int MOST_SWEEPS_HELD = 2000;
  private static final long MOST_VALUES = 20_000_000;

  /** An occupancy that stays this near to 0 or to 1 shows that the threshold misses the levels. */
  private static final double PINNED = 0.02;

  private final Session session;
  private final Spectra spectra;
  private final Timeline timeline;
  private final OutliersRequest asked;
  private final Map<Band, List<Band>> channels = new LinkedHashMap<>();
  private final List<OccupancyMeter> meters = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final Map<Track, LearnedThreshold> learnedBands = new LinkedHashMap<>();

  Survey(Session session, Spectra spectra, OutliersRequest asked) {
    this.session = session;
    this.spectra = spectra;
    this.asked = asked;
    this.timeline = new Timeline(spectra.rows().timing(), spectra.rows().timing().seconds());
    for (Band band : asked.bands.isEmpty() ? List.of(spectra.whole()) : asked.bands) {
      if (bins(band).size() == 0) {
        throw new SettingException(
            "`band` %s holds no bin\nThe input has %d bins over %s."
                .formatted(
                    Channel.of(band).name(),
                    spectra.centres().length,
                    Channel.of(spectra.whole()).name()));
      }
      List<Band> all = asked.channelWidth == null ? List.of() : band.channels(asked.channelWidth);
      channels.put(
          band,
          all.stream()
              .filter(channel -> !channel.equals(band) && bins(channel).size() > 0)
              .toList());
    }
  }

  /** Returns the part of the input from the lowest band to the highest. */
  Band extent() {
    return new Band(
        Math.max(
            spectra.whole().low(),
            channels.keySet().stream().mapToDouble(Band::low).min().orElseThrow()),
        Math.min(
            spectra.whole().high(),
            channels.keySet().stream().mapToDouble(Band::high).max().orElseThrow()));
  }

  /**
   * Reads it all, and shows {@code observer} the levels at each slot. An empty input has no track.
   */
  Readings read(ObjIntConsumer<double[]> observer) {
    Timing timing = spectra.rows().timing();

    RowOpening opening =
        new RowOpening(session, spectra.rows(), "reading", timing.isSampled() ? "steps" : "sweeps");
    List<double[]> held =
        opening.hold(
            Math.min(MOST_SWEEPS_HELD, (MOST_LEVELS_HELD - 1) / spectra.centres().length + 1));
    if (!held.isEmpty()) {
      channels.keySet().forEach(band -> learn(band, held));
    }
    opening.replay(
        (levels, time, missed, partial) -> {
          int slot =
              timeline.add(
                  (timeline.recorded() + timeline.missed() + missed) * timing.span(), time, missed);
          if ((long) slot * tracks.size() > MOST_VALUES) {
            throw new SettingException(
                "the channels have more than 20,000,000 values in all\nGive a narrower `band` or a larger `channelWidth`.");
          }
          observer.accept(levels, slot);
          for (int k = 0; k < tracks.size(); k++) {
            tracks.get(k).put(slot, meters.get(k).measure(levels, partial));
          }
        });
    session.giveWarnings();
    learnedBands.forEach(this::warnIfPinned);
    return new Readings(spectra.rows().name(), tracks, timeline);
  }

  private void learn(Band band, List<double[]> held) {
    LearnedThreshold learned =
        asked.threshold == null ? LearnedThreshold.of(floorBins(band), held) : null;
    Track track = open(band, learned);
    if (learned != null) {
      learnedBands.put(track, learned);
    }
    requireNonNull(channels.get(band)).forEach(channel -> open(channel, learned));
  }

  /** A receiver's filter rolls off at the edges of a capture, and would pass for the floor. */
  private BinRange floorBins(Band band) {
    int all = spectra.centres().length;
    return spectra.rows().timing().isSampled()
        ? new BinRange(all / 10, all - all / 10)
        : bins(band).surroundings(all);
  }

  private Track open(Band band, @Nullable LearnedThreshold learned) {
    double threshold = learned == null ? requireNonNull(asked.threshold) : learned.level();
    OccupancyMeter meter = new OccupancyMeter(bins(band), threshold);
    Track track =
        new Track(
            spectra.inHertz() ? Channel.of(band).name() : "the whole band",
            null,
            new Track.Occupancy(
                spectra.inHertz() ? band : null,
                bins(band).size(),
                threshold,
                learned,
                meter.resolution()),
            timeline);
    meters.add(meter);
    tracks.add(track);
    return track;
  }

  private void warnIfPinned(Track track, LearnedThreshold learned) {
    DoubleSummaryStatistics range =
        Arrays.stream(track.values()).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() > 0 && (range.getMax() < PINNED || range.getMin() > 1 - PINNED)) {
      session.warn(
          "%s is always empty or always full at the learned threshold of %s dB; to follow weaker changes give `threshold` (the median level is %s dB)"
              .formatted(
                  track.name(), Units.number(learned.level()), Units.number(learned.median())));
    }
  }

  private BinRange bins(Band band) {
    return BinRange.of(band, spectra.centres());
  }
}
