package tripwave.io.capture;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What recorders put in a file's name: rtl_433, gqrx, URH, SDR#, SDR++ and KiwiSDR. */
record FileName(String name) {
  /** URH counts the bits of I and Q together. */
  private static final Map<String, String> EXTENSIONS =
      Map.ofEntries(
          Map.entry("complex16s", "cs8"),
          Map.entry("complex16u", "cu8"),
          Map.entry("complex32s", "cs16"),
          Map.entry("complex32u", "cu16"),
          Map.entry("complex", "cf32"),
          Map.entry("cfile", "cf32"),
          Map.entry("c16", "cs16"),
          Map.entry("c8", "cs8"),
          Map.entry("f32", "rf32"),
          Map.entry("s16", "rs16"));

  private static final String NUMBER = "(?<![a-z0-9.])(\\d{1,12}(?:[.,]\\d{1,12})?)";
  private static final String END = "(?![a-z0-9])";
  private static final Pattern RATE = pattern(NUMBER + "(?:(k)|([kmg]?)sps)" + END);
  private static final Pattern FREQUENCY = pattern(NUMBER + "(?:(m)|([kmg]?)hz)" + END);
  private static final Pattern GQRX =
      pattern("gqrx_\\d{8}_\\d{6}_(\\d{1,12})_(\\d{1,12})_fc" + END);
  private static final Pattern KIWI = pattern("\\d{8}t\\d{6}z_(\\d{1,12})_");
  private static final Pattern UTC = pattern("(?:gqrx_(\\d{8})_(\\d{6})|(\\d{8})[t_](\\d{6})z)");
  private static final Pattern PART = pattern("[a-z0-9]+(?:_[lb]e" + END + ")?");

  String extension() {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the format that the extension alone gives. */
  private Optional<SampleFormat> formatOfExtension() {
    return SampleFormat.parse(EXTENSIONS.getOrDefault(extension(), extension()));
  }

  Optional<SampleFormat> format() {
    return formatOfExtension()
        .or(() -> GQRX.matcher(name).find() ? Optional.of(SampleFormat.CF32) : Optional.empty())
        .or(
            () ->
                PART.matcher(name)
                    .results()
                    .flatMap(part -> SampleFormat.parse(part.group()).stream())
                    .filter(SampleFormat::complex)
                    .findFirst());
  }

  /** A table may be named after the capture that it came from. */
  boolean marksCapture() {
    return format().isPresent() && !extension().matches("csv|tsv|txt|log|jsonl?");
  }

  Optional<Double> rate() {
    return whole(GQRX, 2).or(() -> scaled(RATE)).filter(rate -> rate > 0);
  }

  Optional<Double> frequency() {
    return whole(GQRX, 1).or(() -> whole(KIWI, 1)).or(() -> scaled(FREQUENCY));
  }

  Optional<Instant> time() {
    Matcher found = UTC.matcher(name);
    if (!found.find()) {
      return Optional.empty();
    }
    try {
      String digits = found.group().replaceAll("\\D", "");
      return Optional.of(
          LocalDateTime.parse(digits, DateTimeFormatter.ofPattern("uuuuMMddHHmmss"))
              .toInstant(ZoneOffset.UTC));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Fills in what the container itself left unsaid. */
  void complete(Layout layout) {
    layout.rate = layout.rate == null ? rate().orElse(null) : layout.rate;
    layout.frequency = layout.frequency == null ? frequency().orElse(null) : layout.frequency;
    layout.start = layout.start == null ? time().orElse(null) : layout.start;
  }

  private Optional<Double> whole(Pattern pattern, int group) {
    return pattern.matcher(name).results().findFirst().map(m -> Double.valueOf(m.group(group)));
  }

  private Optional<Double> scaled(Pattern pattern) {
    Matcher found = pattern.matcher(name);
    if (!found.find()) {
      return Optional.empty();
    }
    String prefix = (found.group(2) == null ? found.group(3) : found.group(2));
    int power = prefix.isEmpty() ? 0 : 3 + 3 * "kmg".indexOf(prefix.toLowerCase(Locale.ROOT));
    var number = new BigDecimal(found.group(1).replace(',', '.'));
    return Optional.of(number.scaleByPowerOfTen(power).doubleValue());
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
