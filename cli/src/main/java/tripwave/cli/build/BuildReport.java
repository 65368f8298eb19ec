package tripwave.cli.build;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;
import tripwave.rtl.internal.board.BoardBuild;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.PinMargin;
import tripwave.rtl.internal.board.Timing;
import tripwave.rtl.internal.synth.Resource;
import tripwave.rtl.internal.synth.Routing;

/** Prints what is being built, and its area and timing, as text or JSON. */
final class BuildReport {
  private final Console console;
  private final BoardTop design;

  BuildReport(Console console, BoardTop design) {
    this.console = console;
    this.design = design;
  }

  /** Says which clocks and pins fail, and by how much. */
  static String shortfall(BoardBuild.Attempt attempt) {
    return Stream.concat(
            attempt.clocks().stream()
                .filter(clock -> !clock.isMet())
                .map(
                    clock ->
                        "the %s clock reaches %s of %s"
                            .formatted(
                                clock.clock(),
                                megahertz(clock.fmax()),
                                megahertz(clock.megahertz()))),
            attempt.pins().stream()
                .filter(pin -> !pin.isMet())
                .map(
                    pin ->
                        "%s misses its %s by %s"
                            .formatted(pin.pin(), pin.check(), nanoseconds(-pin.nanoseconds()))))
        .collect(joining(", and "));
  }

  void design() {
    console.println(design.core().description());
    console.println(
        "%s (%s): %s, %s."
            .formatted(
                design.board().title(),
                design.part().name(),
                megahertz(design.megahertz()),
                design.board().link()));
    JsonLine settings =
        JsonLine.object()
            .put("core", design.core().name())
            .put("description", design.core().description())
            .put("board", design.board().name())
            .put("part", design.part().name())
            .put("clock_hz", hertz(design.megahertz()))
            .put("link", design.board().link().address());
    console.emit(JsonLine.of("run").put("command", "build").put("settings", settings));
  }

  void synthesised(Map<Resource, Integer> cells) {
    TextTable table = new TextTable().left("after Yosys", 0).right("used", 0);
    cells.forEach(
        (resource, used) -> {
          table.add(resource, used);
          console.emit(area(resource, used));
        });
    console.println("\n" + table);
  }

  void routed(BoardBuild.Attempt attempt) {
    TextTable area =
        new TextTable().left("resource", 0).right("used", 0).right("of", 0).right("share", 0);
    for (Map.Entry<Resource, Routing.Use> entry : attempt.area().entrySet()) {
      Routing.Use use = entry.getValue();
      area.add(
          entry.getKey(),
          use.used(),
          use.available(),
          Math.round(100.0 * use.used() / use.available()) + "%");
      console.emit(area(entry.getKey(), use.used()).put("available", use.available()));
    }
    TextTable clocks =
        new TextTable().left("clock", 0).right("set to", 0).right("Fmax", 0).left("timing", 0);
    for (Timing clock : attempt.clocks()) {
      clocks.add(
          clock.clock(),
          megahertz(clock.megahertz()),
          megahertz(clock.fmax()),
          clock.isMet() ? "met" : "FAILS");
      console.emit(
          JsonLine.of("clock")
              .put("name", clock.clock())
              .put("clock_hz", hertz(clock.megahertz()))
              .put("fmax_hz", hertz(clock.fmax()))
              .put("met", clock.isMet()));
    }
    console.println("\n" + area + "\n\n" + clocks);
    TextTable pins =
        new TextTable().left("FIFO pins", 0).left("worst", 0).right("margin", 0).left("timing", 0);
    for (PinMargin pin : attempt.pins()) {
      pins.add(
          pin.check(), pin.pin(), nanoseconds(pin.nanoseconds()), pin.isMet() ? "met" : "FAILS");
      console.emit(
          JsonLine.of("pins")
              .put("check", pin.check())
              .put("pin", pin.pin())
              .put("margin_ns", Math.rint(100 * pin.nanoseconds()) / 100)
              .put("met", pin.isMet()));
    }
    if (!attempt.pins().isEmpty()) {
      console.println("\n" + pins);
    }
  }

  private static String nanoseconds(double value) {
    return String.format(Locale.ROOT, "%.2f ns", value);
  }

  private static JsonLine area(Resource resource, int used) {
    return JsonLine.of("area")
        .put("resource", resource.name().toLowerCase(Locale.ROOT))
        .put("used", used);
  }

  private static String megahertz(double value) {
    return Units.number(value, 6) + " MHz";
  }

  private static long hertz(double megahertz) {
    return Math.round(megahertz * 1e6);
  }
}
