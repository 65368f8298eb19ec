package tripwave.cli.outliers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.model.occupancy.Band;
import tripwave.model.occupancy.BinRange;
import tripwave.model.occupancy.LearnedThreshold;
import tripwave.model.occupancy.OccupancyMeter;

/**
 * Turns sweeps of levels into a track for each band and channel, in one pass. The opening sweeps
 * are held back until the noise floor has been learned from them.
 */
final class Survey {
  private static final int MOST_LEVELS_HELD = 2_000_000;
  private static final int MOST_SWEEPS_HELD = 2000;
  private static final long MOST_VALUES = 20_000_000;

  /** An occupancy that stays this near to 0 or to 1 shows that the threshold misses the levels. */
  private static final double PINNED = 0.02;

  private record Held(int slot, boolean partial) {}

  private final Timeline timeline;
  private final double[] centres;
  private final boolean hertz;
  private final OccupancyOptions options;
  private final List<Band> bands = new ArrayList<>();
  private final List<List<Band>> channels = new ArrayList<>();
  private final @Nullable Waterfall waterfall;
  private final List<Held> held = new ArrayList<>();
  private final List<double[]> heldLevels = new ArrayList<>();
  private final List<OccupancyMeter> meters = new ArrayList<>();
  private final List<Track> tracks = new ArrayList<>();
  private final List<Track> learnedBands = new ArrayList<>();

  /** The frequencies are in {@code hertz}, or else in fractions of an unknown sample rate. */
  Survey(
      Band whole,
      double[] centres,
      boolean hertz,
      OccupancyOptions options,
      Timeline timeline,
      boolean draw) {
    this.timeline = timeline;
    this.centres = centres;
    this.hertz = hertz;
    this.options = options;
    options.bands.stream().distinct().forEach(band -> bands.add(new Band(band.low(), band.high())));
    if (bands.isEmpty()) {
      bands.add(whole);
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Band band : bands) {
      if (bins(band).size() == 0) {
        throw new IllegalArgumentException(
            "--band %s holds no bin\nThe input has %d bins over %s."
                .formatted(name(band), centres.length, name(whole)));
      }
      channels.add(channelsOf(band));
      low = Math.min(low, Math.max(band.low(), whole.low()));
      high = Math.max(high, Math.min(band.high(), whole.high()));
    }
    String unit = hertz ? "Hz" : "of the sample rate";
    waterfall = draw ? new Waterfall(new Band(low, high), centres, timeline.span(), unit) : null;
  }

  void add(int slot, double[] levels, boolean partial) {
    if (waterfall != null) {
      waterfall.put(slot, levels);
    }
    if (!meters.isEmpty()) {
      measure(slot, levels, partial);
      return;
    }
    held.add(new Held(slot, partial));
    heldLevels.add(levels.clone());
    if (held.size() == MOST_SWEEPS_HELD || (long) held.size() * levels.length >= MOST_LEVELS_HELD) {
      release();
    }
  }

  /** Ends the survey. There are no tracks if there were no sweeps. */
  Readings finish(String name, List<Path> files, List<String> inputWarnings) {
    if (!held.isEmpty()) {
      release();
    }
    List<String> warnings = new ArrayList<>(inputWarnings);
    learnedBands.stream().filter(Survey::isPinned).map(Wording::pinned).forEach(warnings::add);
    return new Readings(name, files, timeline, tracks, waterfall, warnings);
  }

  private static boolean isPinned(Track track) {
    DoubleSummaryStatistics range =
        Arrays.stream(track.values()).filter(Double::isFinite).summaryStatistics();
    return range.getCount() > 0 && (range.getMax() < PINNED || range.getMin() > 1 - PINNED);
  }

  private List<Band> channelsOf(Band band) {
    if (options.channelWidth == null) {
      return List.of();
    }
    return band.channels(options.channelWidth).stream()
        .filter(channel -> !channel.equals(band) && bins(channel).size() > 0)
        .toList();
  }

  private void release() {
    for (int k = 0; k < bands.size(); k++) {
      LearnedThreshold learned = null;
      double threshold;
      if (options.threshold == null) {
        learned = LearnedThreshold.of(floorBins(bands.get(k)), heldLevels);
        threshold = learned.level();
      } else {
        threshold = options.threshold;
      }
      open(bands.get(k), threshold, learned);
      if (learned != null) {
        learnedBands.add(tracks.get(tracks.size() - 1));
      }
      for (Band channel : channels.get(k)) {
        open(channel, threshold, learned);
      }
    }
    for (int k = 0; k < held.size(); k++) {
      measure(held.get(k).slot(), heldLevels.get(k), held.get(k).partial());
    }
    held.clear();
    heldLevels.clear();
  }

  /** A receiver's filter rolls off at the edges of a capture, and would pass for the floor. */
  private BinRange floorBins(Band band) {
    int edge = centres.length / 10;
    return timeline.unit() == Timeline.Unit.SAMPLE
        ? new BinRange(edge, centres.length - edge)
        : bins(band).surroundings(centres.length);
  }

  private void open(Band band, double threshold, @Nullable LearnedThreshold learned) {
    OccupancyMeter meter = new OccupancyMeter(bins(band), threshold);
    meters.add(meter);
    tracks.add(
        new Track(
            hertz ? name(band) : "the whole band",
            new Track.Occupancy(
                hertz ? band : null, bins(band).size(), threshold, learned, meter.resolution())));
  }

  private void measure(int slot, double[] levels, boolean partial) {
    if ((long) slot * tracks.size() > MOST_VALUES) {
      throw new IllegalArgumentException(
          "the channels have more than 20,000,000 values in all\n"
              + "Give a narrower --band or a larger --channel-width.");
    }
    for (int k = 0; k < tracks.size(); k++) {
      tracks.get(k).put(slot, meters.get(k).measure(levels, partial));
    }
  }

  private BinRange bins(Band band) {
    return BinRange.of(band, centres);
  }

  private static String name(Band band) {
    return Units.hertz(band.low()) + " to " + Units.hertz(band.high());
  }
}
