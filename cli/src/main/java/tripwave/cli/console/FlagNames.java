package tripwave.cli.console;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tripwave.rtl.internal.kind.CoreKinds;

/**
 * Rewords a library's message for the command line. A library names a setting in backticks, as in
 * "Give `skipBytes`", and the user types it as {@code --skip-bytes}.
 */
public final class FlagNames {
  private static final Pattern SETTING = Pattern.compile("`(\\w+)`( true\\b| false\\b)?");

  /** The settings whose flag is their name, in lower case with hyphens. */
  private static final Set<String> SPELLED_ALIKE =
      Set.of(
"""
alpha band binRange bins cap channel channelWidth cleaned column columns criticalValue csv decimal
decimate deviation encoding event extract maxDisk falseAlarms fft forecast format frequency gain hazard join
latency learn list mean memory method metric minFrames missing model noise offsets on order paper
period pic points ppm profile sampleBits wordBits rate realtime recording relearn report rising runLength saveProfile sei
separator sigmas simulate skipBytes skipLines span step subBands threshold trace train tunerGain
verify window
          name vectors tlast resultRegister core adc play onEvent by season mailbox resetLow stopAfter before
"""
              .split("\\s+"));

  private static final Map<String, String> SPELLED_OTHERWISE =
      Map.of(
          "`dayFirst` false", "--dates mdy",
          "`dayFirst` true", "--dates dmy",
          "`header` false", "--no-header");

  private FlagNames() {}

  /** Returns {@code message} with each known setting as its flag. Other backticks stay. */
  public static String in(String message) {
    return SETTING
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    isSpelledAlike(found.group(1))
                        ? found.group().replace("`" + found.group(1) + "`", flag(found.group(1)))
                        : SPELLED_OTHERWISE.getOrDefault(found.group(), found.group())));
  }

  private static boolean isSpelledAlike(String setting) {
    return SPELLED_ALIKE.contains(setting)
        || CoreKinds.all().stream()
            .flatMap(kind -> kind.sizes().stream())
            .anyMatch(size -> size.name().equals(setting));
  }

  /** Returns the flag of a setting that is spelled alike. */
  public static String flag(String setting) {
    return "--" + setting.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
