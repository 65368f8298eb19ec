package tripwave.io.capture.internal.name;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.internal.CaptureLayout;

/** What a capture's file name adds to its header, or says against it. */
public record FileName(String name) {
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

  private static final Pattern GQRX_RAW =
      Pattern.compile("(?i)gqrx_\\d{8}_\\d{6}_\\d+_\\d+_fc(?![a-z0-9])");
  private static final Pattern PART = Pattern.compile("(?i)[a-z0-9]+(?:_[lb]e(?![a-z0-9]))?");

  /** A tuner may settle this far from what it was asked for. */
  private static final double TOLERANCE = 1e-4;

  private static final Duration SAME_START = Duration.ofMinutes(1);

  /** Returns what follows the last point, in lower case. */
  public String extension() {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the name without its extension. */
  public String base() {
    return name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private Optional<SampleFormat> formatOfExtension() {
    boolean complex = extension().matches("[usf]\\d+") && RecorderNames.read(name).complex();
    return SampleFormat.parse(
        complex ? "c" + extension() : EXTENSIONS.getOrDefault(extension(), extension()));
  }

  /** Returns the format that the extension, or else another part of the name, gives. */
  public Optional<SampleFormat> format() {
    return formatOfExtension()
        .or(() -> GQRX_RAW.matcher(name).find() ? Optional.of(SampleFormat.CF32) : Optional.empty())
        .or(
            () ->
                PART.matcher(name)
                    .results()
                    .flatMap(part -> SampleFormat.parse(part.group()).stream())
                    .filter(SampleFormat::complex)
                    .findFirst());
  }

  /** A table may be named after the capture that it came from. */
  public boolean marksCapture() {
    return format().isPresent() && !extension().matches("csv|tsv|txt|log|jsonl?|xlsx");
  }

  /** Returns the time in the name, if it is known to be UTC. */
  public Optional<Instant> utcTime() {
    NameHints said = RecorderNames.read(name);
    return Optional.ofNullable(said.utc() ? said.time() : null)
        .map(t -> t.toInstant(ZoneOffset.UTC));
  }

  /** Fills in what the container left unsaid, and warns of doubts that the user has not settled. */
  public void complete(CaptureLayout layout, CaptureHints hints) {
    NameHints said = RecorderNames.read(name);
    List<String> doubts = new ArrayList<>();
    layout.rate = settle(layout.rate, said.rates(), "rate", "S/s", doubts);
    layout.warnings.addAll(hints.rate() == null ? doubts : List.of());
    doubts.clear();
    layout.frequency = settle(layout.frequency, said.frequencies(), "frequency", "Hz", doubts);
    layout.warnings.addAll(hints.frequency() == null ? doubts : List.of());
    Instant named = utcTime().orElse(null);
    if (layout.start == null) {
      layout.start = named;
    } else if (named != null
        && Duration.between(named, layout.start).abs().compareTo(SAME_START) > 0) {
      layout.warnings.add(
          "its name says that it starts at "
              + named
              + ", but its header's "
              + layout.start
              + " is used");
    }
    if (layout.localStart == null && !said.utc()) {
      layout.localStart = said.time();
    }
  }

  private static @Nullable Double settle(
      @Nullable Double stated,
      List<BigDecimal> named,
      String setting,
      String unit,
      List<String> doubts) {
    if (named.isEmpty() || (stated != null && named.stream().anyMatch(n -> agrees(n, stated)))) {
      return stated;
    }
    double first = named.get(0).doubleValue();
    // A field of 32 bits keeps only the remainder of a frequency over 4.29 GHz.
    if (named.size() == 1
        && (stated == null
            || agrees(named.get(0), stated + 0x1p32 * Math.rint((first - stated) / 0x1p32)))) {
      return CaptureLayout.known(first);
    }
    String readings =
        named.stream()
            .map(n -> plain(n.doubleValue()))
            .collect(Collectors.joining(" or ", "", " " + unit));
    doubts.add(
        stated == null
            ? "its name may mean " + readings + ", so neither is used; give `" + setting + "`"
            : "its name says "
                + readings
                + ", but its header's "
                + plain(stated)
                + " "
                + unit
                + " is used; `"
                + setting
                + "` overrides both");
    return stated;
  }

  private static boolean agrees(BigDecimal named, double stated) {
    return Math.abs(named.doubleValue() - stated)
        < Math.max(named.ulp().doubleValue(), TOLERANCE * stated);
  }

  private static String plain(double value) {
    return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }
}
