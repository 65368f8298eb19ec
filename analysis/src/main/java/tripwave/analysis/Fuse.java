package tripwave.analysis;

import java.nio.file.Path;
import java.util.List;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.fuse.FuseRequest;
import tripwave.analysis.internal.fuse.FuseRun;
import tripwave.io.Input;
import tripwave.model.fusion.Direction;
import tripwave.model.fusion.Method;
import tripwave.model.occupancy.Band;

/** Makes one decision from many sensors: columns, sub-bands of a sweep log, or captures. */
public final class Fuse extends Analysis<Fuse> {
  private final FuseRequest own = new FuseRequest();

  /** Starts with the command's defaults. */
  public Fuse() {}

  /** Chooses a table's sensors, by names, numbers from 0, ranges or wildcards, with commas. */
  public Fuse columns(String choices) {
    return with(() -> own.columns = choices);
  }

  /** Adds a part of a sweep log to use. If there are several, each is one sensor. */
  public Fuse band(Band band) {
    return with(() -> own.bands.add(band));
  }

  /** Sets the width of each sensor of a sweep log. The default makes up to 40. */
  public Fuse channelWidth(double hertz) {
    return with(() -> own.channelWidth = hertz);
  }

  /** Sets how much of a capture makes a row. The default is 1 ms. */
  public Fuse step(Length length) {
    return with(() -> own.step = length);
  }

  /** Says where one moment lies in each file, in place of their timestamps. */
  public Fuse offsets(List<Length> positions) {
    return with(() -> own.offsets = List.copyOf(positions));
  }

  /** Sets the opening that shows what is normal. The default is 200 rows. */
  public Fuse train(Length rows) {
    return with(() -> own.train = rows);
  }

  /** Sets the false alarms to allow in a million rows. The default is 10. */
  public Fuse falseAlarms(double perMillion) {
    return with(() -> own.falseAlarms = perMillion);
  }

  /** Chooses how the sensors are combined. The default is Dempster's rule. */
  public Fuse method(Method method) {
    return with(() -> own.method = method);
  }

  /** Sets the rows in each piece of evidence. The default is 10. */
  public Fuse window(Length rows) {
    return with(() -> own.window = rows);
  }

  /** Chooses which changes count. The default is both rises and falls. */
  public Fuse direction(Direction direction) {
    return with(() -> own.direction = direction);
  }

  /** Sets the least change of level that matters, in standard deviations. The default is 1. */
  public Fuse shift(double deviations) {
    return with(() -> own.shift = deviations);
  }

  /** Sets the standard deviation after a change, relative to normal. The default is 1. */
  public Fuse spread(double ratio) {
    return with(() -> own.spread = ratio);
  }

  /** Sets about what share of the sensors must agree. By default any one may. */
  public Fuse quorum(double share) {
    return with(() -> own.quorum = share);
  }

  /** Accepts a change as the new normal once it has lasted this long. */
  public Fuse relearn(Length rows) {
    return with(() -> own.relearn = rows);
  }

  /** Learns from the training rows alone, and not from later quiet ones. */
  public Fuse freeze(boolean freeze) {
    return with(() -> own.freeze = freeze);
  }

  /** Uses the paper's test for every setting that is not given. */
  public Fuse paper(boolean paper) {
    return with(() -> own.paper = paper);
  }

  /** States every sensor's normal level, in place of training. */
  public Fuse mean(double level) {
    return with(() -> own.mean = level);
  }

  /** States every sensor's normal standard deviation, in place of training. */
  public Fuse deviation(double deviation) {
    return with(() -> own.deviation = deviation);
  }

  /** Sets what the CUSUM subtracts at each row, in place of calibration. */
  public Fuse cusumOffset(double offset) {
    return with(() -> own.offset = offset);
  }

  /** Sets the CUSUM that raises the alarm, in place of calibration. */
  public Fuse threshold(double threshold) {
    return with(() -> own.threshold = threshold);
  }

  /** Stops taking sensors at this probabilistic information content, such as 0.9. */
  public Fuse pic(double target) {
    return with(() -> own.pic = target);
  }

  /** Writes each row's CUSUM, belief and plausibility to a CSV file. */
  public Fuse trace(Path file) {
    return with(() -> request.outputs.put("trace", file));
  }

  @Override
  Result analyse(Session session, List<Input> inputs) {
    return new FuseRun(session, own, inputs).run();
  }
}
