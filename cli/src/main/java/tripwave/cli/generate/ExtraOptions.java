package tripwave.cli.generate;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import tripwave.rtl.core.Extra;

/** A flag for each extra of the AXI4-Lite wrapper. */
final class ExtraOptions {
  private static final Map<Extra, String> HELP =
      new EnumMap<>(
          Map.of(
              Extra.RESET_LOW,
              "Make the reset rst_n, active low.",
              Extra.INTERRUPT,
              "Add an interrupt that stays up until it is cleared.",
              Extra.TLAST,
              "Add m_axis_tlast, for a DMA engine.",
              Extra.TIMESTAMP,
              "Add a 64-bit timestamp input, which each result carries.",
              Extra.RESULT_REGISTER,
              "Read results over AXI4-Lite, in place of m_axis.",
              Extra.RESTART_MARKS,
              "Mark each restart among the results.",
              Extra.MAILBOX,
              "Carry the wire protocol through a mailbox on AXI4-Lite, for a radio with a processor."));

  private final Map<Extra, OptionSpec> options = new EnumMap<>(Extra.class);

  @Spec
  void declare(CommandSpec command) {
    HELP.forEach(
        (extra, help) ->
            options.put(
                extra,
                OptionSpec.builder("--" + extra.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .type(Boolean.class)
                    .description(help)
                    .order(600)
                    .build()));
    options.values().forEach(command::addOption);
  }

  List<Extra> given() {
    return options.entrySet().stream()
        .filter(each -> Boolean.TRUE.equals(each.getValue().getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the given flags as they would be typed, each after a space. */
  String flags() {
    return given().stream()
        .map(extra -> " " + Objects.requireNonNull(options.get(extra)).longestName())
        .collect(Collectors.joining());
  }
}
