package tripwave.cli.info;

import static tripwave.analysis.internal.text.Units.count;
import static tripwave.analysis.internal.text.Units.number;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.ProgressLine;
import tripwave.io.capture.Capture;
import tripwave.io.capture.Checksum;
import tripwave.io.capture.SampleReader;
import tripwave.model.learn.Period;
import tripwave.model.learn.PeriodFinder;

/** Describes a capture, from its header and one pass over its samples. */
final class CaptureInfo {
  /** The period is sought in this many samples at the start. */
  private static final int OPENING = 1 << 21;

  private static final int BLOCK = 1 << 15;

  private final Capture capture;
  private final Facts facts;

  CaptureInfo(Capture capture, Facts facts) {
    this.capture = capture;
    this.facts = facts;
  }

  /** An {@code endless} source is judged by its opening. */
  void describe(Console console, boolean endless) {
    describeHeader();
    var meter = new Meter(capture.format(), capture.gain());
    long length = capture.length().orElse(-1);
    short[] opening = new short[2 * (int) (length < 0 ? OPENING : Math.min(OPENING, length))];
    int held;
    try (SampleReader reader = capture.reader();
        ProgressLine progress = console.progress("reading", length, "samples")) {
      held = Math.max(0, reader.readFully(opening, 0, opening.length / 2));
      meter.add(opening, 0, held);
      short[] block = new short[2 * BLOCK];
      for (int count; !endless && !console.stopRequested() && (count = reader.read(block)) > 0; ) {
        meter.add(block, 0, count);
        progress.update(meter.samples());
      }
    }
    long samples = meter.samples();
    facts.add(
        endless ? "read" : "length",
        count(samples, "sample") + duration((double) samples),
        "samples",
        samples);
    capture.rate().ifPresent(rate -> facts.json("seconds", (double) samples / rate));
    describeLevels(meter);
    describePeriod(PeriodFinder.find(opening, held), held < samples);
    Checksum checksum = capture.checksum();
    if (checksum != Checksum.ABSENT) {
      facts.add("checksum", checksum.name().toLowerCase(Locale.ROOT), "checksum", checksum);
    }
  }

  private void describeHeader() {
    String real = capture.format().complex() ? "" : " (real)";
    facts
        .add(
            "format",
            capture.format() + real + ", " + capture.container(),
            "format",
            capture.format())
        .json("container", capture.container())
        .json("channels", capture.channels());
    capture.description().ifPresent(text -> facts.add("description", text, "description", text));
    if (capture.channels() > 1) {
      facts.add(
          "channel", capture.channel() + " of " + capture.channels(), "channel", capture.channel());
    }
    capture
        .rate()
        .ifPresentOrElse(
            rate -> facts.add("rate", Units.prefixed(rate, 7, "S/s"), "rate", rate),
            () -> facts.text("rate", "not recorded; --rate gives it"));
    capture
        .frequency()
        .ifPresent(hz -> facts.add("centre", Units.prefixed(hz, 10, "Hz"), "frequency", hz));
    capture.startTime().ifPresent(time -> facts.add("start", time.toString(), "start_time", time));
    capture
        .localStartTime()
        .map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format)
        .ifPresent(time -> facts.add("start", time + ", zone not recorded", "start_time", time));
    if (capture.gpsSecond().isPresent()) {
      double second = capture.gpsSecond().getAsDouble();
      double rate = capture.trueRate().orElse(Double.NaN);
      String text =
          String.format(Locale.ROOT, "starts at second %.6f of the week, %.3f S/s", second, rate);
      facts.add("GPS", text, "gps_second", second).json("gps_rate", rate);
    }
    int segments = capture.segments().size();
    if (segments > 1) {
      facts.add("captures", Integer.toString(segments), "captures", segments);
    }
  }

  private void describeLevels(Meter meter) {
    String level =
        String.format(
            Locale.ROOT, "%.1f dBFS mean, %.1f dBFS peak", meter.meanDb(), meter.peakDb());
    facts
        .add(
            "level",
            Double.isFinite(meter.meanDb()) ? level : "silent",
            "level_dbfs",
            meter.meanDb())
        .json("peak_dbfs", meter.peakDb());
    long clipped = meter.clipped();
    String rail = meter.isNarrow() ? "the limit of " + meter.bits() + " bits" : "full scale";
    String share = number(100.0 * (double) clipped / (double) meter.samples(), 2);
    facts.add(
        "clipping",
        clipped == 0 ? "none" : count(clipped, "sample") + " at " + rail + " (" + share + "%)",
        "clipped",
        clipped);
    String offset =
        capture.format().complex()
            ? "I " + number(meter.offsetI(), 2) + ", Q " + number(meter.offsetQ(), 2)
            : number(meter.offsetI(), 2);
    facts
        .add("DC offset", offset + " of full scale", "dc_i", meter.offsetI())
        .json("dc_q", meter.offsetQ());
    if (capture.gain() != 1) {
      facts.text("gain", number(capture.gainDb(), 4) + " dB, to fit 16 bits");
    }
    facts.json("gain_db", capture.gainDb()).json("not_finite", capture.notFinite());
    if (capture.isLive()) {
      facts.json("overrun", capture.overrun());
    }
  }

  private void describePeriod(Optional<Period> found, boolean partly) {
    if (found.isEmpty()) {
      facts.text(
          "period", "none found" + (partly ? " in the first " + count(OPENING, "sample") : ""));
      return;
    }
    Period period = found.get();
    String text = number(period.fundamental(), 6) + " samples" + duration(period.fundamental());
    if (period.multiple() > 1) {
      text += "; repeats best over " + period.multiple() + " of them";
    }
    facts.add("period", text, "period", period.samples()).json("fundamental", period.fundamental());
  }

  private String duration(double samples) {
    return capture.rate().isEmpty()
        ? ""
        : ", " + Units.seconds(samples / capture.rate().getAsDouble());
  }
}
