package tripwave.io.capture;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a capture. Each value that is not null overrides the file.
 *
 * @param format how samples are stored
 * @param rate samples a second
 * @param frequency the centre frequency in Hz
 * @param channel which of several interleaved channels to read, from 0
 * @param skipBytes the length of a raw file's header
 * @param gain the factor to scale samples by, as {@link Capture#gain} gave it for another capture
 * @param recording which recording of a SigMF archive to read
 * @param realtime whether a pipe comes from a receiver, which cannot wait for a slow reader
 * @param tuner the gain and frequency correction of an rtl_tcp server
 */
public record CaptureHints(
    @Nullable SampleFormat format,
    @Nullable Double rate,
    @Nullable Double frequency,
    @Nullable Integer channel,
    @Nullable Long skipBytes,
    @Nullable Double gain,
    @Nullable String recording,
    boolean realtime,
    TunerSettings tuner) {
  /** Leaves everything to the file. */
  public static final CaptureHints NONE =
      new CaptureHints(null, null, null, null, null, null, null, false);

  /** Checks the ranges. */
  public CaptureHints {
    require(rate == null || (rate > 0 && Double.isFinite(rate)), "the rate must be above 0");
    require(frequency == null || Double.isFinite(frequency), "the frequency must be finite");
    require(channel == null || channel >= 0, "channels count from 0");
    require(skipBytes == null || skipBytes >= 0, "the bytes to skip must be 0 or more");
    require(gain == null || (gain > 0 && Double.isFinite(gain)), "the gain is out of range");
  }

  /** Leaves the tuner unchanged. */
  public CaptureHints(
      @Nullable SampleFormat format,
      @Nullable Double rate,
      @Nullable Double frequency,
      @Nullable Integer channel,
      @Nullable Long skipBytes,
      @Nullable Double gain,
      @Nullable String recording,
      boolean realtime) {
    this(
        format,
        rate,
        frequency,
        channel,
        skipBytes,
        gain,
        recording,
        realtime,
        TunerSettings.UNCHANGED);
  }

  /** Returns these hints with a format. */
  public CaptureHints withFormat(@Nullable SampleFormat value) {
    return new CaptureHints(
        value, rate, frequency, channel, skipBytes, gain, recording, realtime, tuner);
  }

  /** Returns these hints with a sample rate. */
  public CaptureHints withRate(@Nullable Double value) {
    return new CaptureHints(
        format, value, frequency, channel, skipBytes, gain, recording, realtime, tuner);
  }

  /** Returns these hints with a centre frequency. */
  public CaptureHints withFrequency(@Nullable Double value) {
    return new CaptureHints(
        format, rate, value, channel, skipBytes, gain, recording, realtime, tuner);
  }

  /** Returns these hints with a channel. */
  public CaptureHints withChannel(@Nullable Integer value) {
    return new CaptureHints(
        format, rate, frequency, value, skipBytes, gain, recording, realtime, tuner);
  }

  /** Returns these hints with a header length. */
  public CaptureHints withSkipBytes(@Nullable Long value) {
    return new CaptureHints(
        format, rate, frequency, channel, value, gain, recording, realtime, tuner);
  }

  /** Returns these hints with a gain. */
  public CaptureHints withGain(@Nullable Double value) {
    return new CaptureHints(
        format, rate, frequency, channel, skipBytes, value, recording, realtime, tuner);
  }

  /** Likewise in dB. A printed gain is a rounded power of two, and gives that power again. */
  public CaptureHints withGainDb(double decibels) {
    double octaves = decibels / (20 * Math.log10(2));
    return withGain(
        Math.pow(2, Math.abs(octaves - Math.rint(octaves)) < 0.02 ? Math.rint(octaves) : octaves));
  }

  /** Returns these hints with the name of a recording. */
  public CaptureHints withRecording(@Nullable String value) {
    return new CaptureHints(
        format, rate, frequency, channel, skipBytes, gain, value, realtime, tuner);
  }

  /** Returns these hints for a pipe that can, or cannot, wait. */
  public CaptureHints withRealtime(boolean value) {
    return new CaptureHints(
        format, rate, frequency, channel, skipBytes, gain, recording, value, tuner);
  }

  /** Returns these hints with settings for the tuner of an rtl_tcp server. */
  public CaptureHints withTuner(TunerSettings value) {
    return new CaptureHints(
        format, rate, frequency, channel, skipBytes, gain, recording, realtime, value);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
