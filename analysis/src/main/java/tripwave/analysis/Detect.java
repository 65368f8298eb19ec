package tripwave.analysis;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.detect.DetectRequest;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.io.Input;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaMemory;
import tripwave.model.kld.Metric;

/**
 * Finds what changed in a radio capture. Each setting that is not given comes from the profile, or
 * else is learned from the start of the input.
 */
public final class Detect extends CoreAnalysis<Detect> {
  private final DetectRequest own = new DetectRequest();

  /**
   * Chooses the method as the command does: auto, unless a setting or the profile is only kld's.
   */
  public Detect() {}

  /**
   * Recognises the kind of signal, and finds its bursts, dropouts, steps, carriers and changes of
   * shape.
   */
  public static Detect auto() {
    return using("auto");
  }

  /** Compares each window with the one a period earlier, by their divergence. */
  public static Detect kld() {
    return using("kld");
  }

  /** Finds the events that a clean stretch makes improbable, by their information content. */
  public static Detect ica() {
    return using("ica");
  }

  private static Detect using(String method) {
    Detect detect = new Detect();
    return detect.with(() -> detect.own.method = method);
  }

  /** Sets the score above which an event starts. */
  public Detect threshold(double score) {
    return with(() -> own.threshold = score);
  }

  /** Sets the bins of a histogram. */
  public Detect bins(int count) {
    return with(() -> own.bins = count);
  }

  /** Chooses the number of bins by Shimazaki's rule, unless it is given. */
  public Detect autoBins() {
    return with(() -> own.autoBins = true);
  }

  /** Sets the opening stretch to learn from. The default is about a million samples. */
  public Detect learn(Length length) {
    return with(() -> own.learn = length);
  }

  /** Takes the settings from a saved profile. */
  public Detect profile(Path file) {
    return with(() -> own.profile = file);
  }

  /** Writes the settings as a profile, once they are settled. */
  public Detect saveProfile(Path file) {
    return with(() -> request.outputs.put("saveProfile", file));
  }

  /** Writes the events as SigMF annotations, in the capture's own metadata. */
  public Detect annotate() {
    return with(() -> own.annotate = true);
  }

  /** Writes the events as SigMF annotations, in a copy of the metadata with this name. */
  public Detect annotate(Path name) {
    return annotate().with(() -> own.annotations = name);
  }

  /** Writes the samples about each event into a folder, as a SigMF recording. */
  public Detect extract(Path folder) {
    return with(() -> own.extract = folder);
  }

  /** Leaves out the clips that would take that folder's recordings past this size. */
  public Detect maxDisk(long bytes) {
    return with(() -> own.maxDisk = bytes);
  }

  /** For kld, sets the spacing of the two windows. Null has it learned. */
  public Detect period(@Nullable Length length) {
    own.adjacent = false;
    return of("kld", "period", () -> own.period = length);
  }

  /** For kld, compares adjacent windows, as for a signal with no period. */
  public Detect noPeriod() {
    return of("kld", "period", () -> own.adjacent = true);
  }

  /** For kld, sets the length of each window. */
  public Detect window(Length length) {
    return of("kld", "window", () -> own.window = length);
  }

  /** For kld, keeps one sample in so many. The default is 1, or what fits the core and link. */
  public Detect decimate(int factor) {
    return of("kld", "decimate", () -> own.decimation = factor);
  }

  /** For kld, sets the powers that the bins span, in dBFS. */
  public Detect binRange(double low, double high) {
    return of("kld", "binRange", () -> own.binRange = new DetectRequest.PowerRange(low, high));
  }

  /** For kld, chooses another statistic to compare with, in floating point. */
  public Detect metric(Metric metric) {
    return of("kld", "metric", () -> own.metric = metric);
  }

  /** For kld, raises an alarm only where the score has risen steadily. */
  public Detect rising(boolean rising) {
    return of("kld", "rising", () -> own.rising = rising);
  }

  /** For ica, trains on a clean opening stretch. The default is the first fifth. */
  public Detect train(Length length) {
    return of("ica", "train", () -> own.train = length);
  }

  /** For ica, trains on a clean capture. */
  public Detect train(Path capture) {
    return of("ica", "train", () -> own.trainFile = capture);
  }

  /** For ica, chooses what is counted. The default is the cells of a spectrogram. */
  public Detect event(Feature feature) {
    return of("ica", "event", () -> own.feature = feature);
  }

  /** For ica, sets the samples in a spectrogram frame. The default is 1,024. */
  public Detect fft(int points) {
    return of("ica", "fft", () -> own.frame = points);
  }

  /** For ica, sets the threshold in standard deviations. */
  public Detect sigmas(double count) {
    return of("ica", "sigmas", () -> own.sigmas = count);
  }

  /** For ica, sets how many surprising events in a row raise an alarm. */
  public Detect runLength(int events) {
    return of("ica", "runLength", () -> own.runLength = events);
  }

  /** For ica, sets the spectrogram frames that an alarm must last. */
  public Detect minFrames(int frames) {
    return of("ica", "minFrames", () -> own.minFrames = frames);
  }

  /** For ica, sets the longest gap within one event. */
  public Detect join(Length gap) {
    return of("ica", "join", () -> own.join = gap);
  }

  /** For ica, says what happens to the counts after training. By default they are frozen. */
  public Detect memory(IcaMemory memory) {
    return of("ica", "memory", () -> own.memory = memory);
  }

  /** For ica, sets how much a forgetting memory holds. The default is twice the training. */
  public Detect span(Length length) {
    return of("ica", "span", () -> own.span = length);
  }

  private Detect of(String method, String setting, Runnable change) {
    own.methodOfSetting.put(setting, method);
    return with(change);
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    return new DetectRun(session, own, only(inputs)).run();
  }
}
