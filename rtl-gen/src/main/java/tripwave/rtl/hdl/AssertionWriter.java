package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Writes the statements that stop a simulation at a failed {@link Component#check} or a broken
 * {@link Value#assume}. They all go in the top module and look down into the others, so the design
 * under test is, to the letter, the one that is synthesised.
 */
final class AssertionWriter {
  private final Layout layout = new Layout();
  private final Map<String, List<String>> failuresByClock = new LinkedHashMap<>();
  private final Body top;
  private final List<String> messages;
  private final Probes probes;
  private final Suspicion suspicion;

  private AssertionWriter(Body top, Map<Body, Signals> modules, List<String> messages) {
    this.top = top;
    this.messages = messages;
    this.probes = new Probes(modules, layout);
    this.suspicion = new Suspicion(modules.keySet(), messages, probes, layout);
  }

  /** Returns the statements for a design, whose modules must be in a repeatable order. */
  static String text(Body top, Map<Body, Signals> modules) {
    List<String> messages =
        modules.keySet().stream()
            .flatMap(
                body ->
                    Stream.concat(
                        body.assertions.stream().map(Body.Assertion::message),
                        body.nets.stream().map(net -> net.assumption).filter(Objects::nonNull)))
            .distinct()
            .toList();
    if (messages.isEmpty()) {
      return "";
    }
    AssertionWriter writer = new AssertionWriter(top, modules, messages);
    modules.keySet().forEach(writer::watch);
    writer.watchOutputs();
    return writer.finish();
  }

  private void watch(Body body) {
    for (Body.Assertion assertion : body.assertions) {
      String fails = probes.expressions.operand(assertion.fails(), 1);
      failUnless(
          assertion.reset(), assertion.clock(), suspicion.raising(assertion.message(), fails));
    }
    for (Net net : body.nets) {
      if (net.resetSignal != null && net.clockSignal != null) {
        String next = suspicion.ofNext(net, 0, net.width(), Suspicion.NONE);
        failUnless(net.resetSignal, net.clockSignal, next);
      }
    }
    for (Memory memory : body.memories) {
      Memory.Port write = memory.write;
      if (write != null) {
        String place = suspicion.of(write.address());
        fail(write.clock(), suspicion.choice(write.enable(), place, Suspicion.NONE));
      }
    }
  }

  /** A stream's data counts only while it is valid, and a stage of a pipeline may be empty. */
  private void watchOutputs() {
    for (Net port : top.ports) {
      if (port.op == Op.OUTPUT && port.stage == Value.NO_STAGE) {
        String valid = port.declaredName().replaceFirst("_t(data|last)$", "_tvalid");
        String shadow = suspicion.of(port);
        for (Net other : topPort(valid).filter(other -> other != port).toList()) {
          shadow = suspicion.choice(other.operands.get(0), shadow, Suspicion.NONE);
        }
        String counted = shadow;
        topPort("clk").forEach(clock -> fail(clock, counted));
      }
    }
  }

  private Stream<Net> topPort(String name) {
    return top.ports.stream().filter(port -> name.equals(port.name));
  }

  private void failUnless(Net reset, Net clock, String shadow) {
    if (!shadow.equals(Suspicion.NONE)) {
      fail(clock, "(%s ? %s : %s)".formatted(probes.outermost(reset), Suspicion.NONE, shadow));
    }
  }

  private void fail(Net clock, String shadow) {
    if (!shadow.equals(Suspicion.NONE)) {
      failuresByClock
          .computeIfAbsent(probes.outermost(clock), key -> new ArrayList<>())
          .add(shadow);
    }
  }

  private String finish() {
    // Until the first reset has reached them, the resets that the design makes are noise.
    String awake = topPort("rst").findAny().isPresent() ? "!rst && " : "";
    int number = 0;
    for (Map.Entry<String, List<String>> clock : failuresByClock.entrySet()) {
      String failed = "check_failed" + number++;
      layout.declare(0, suspicion.type("wire"), failed);
      layout.logic(0, "assign %s = %s;".formatted(failed, String.join(" | ", clock.getValue())));
      List<String> lines = new ArrayList<>();
      lines.add("always @(posedge %s) if (%s|%s) begin".formatted(clock.getKey(), awake, failed));
      for (int n = 0; n < messages.size(); n++) {
        lines.add(
            "  if (%s[%s]) $fdisplay(32'h8000_0002, \"%s\");"
                .formatted(failed, n, quoted(messages.get(n))));
      }
      layout.block(0, String.join("\n", lines) + "\n  $fatal(0);\nend");
    }
    suspicion.defineShadows();
    probes.defineCopies();
    return layout.text() + "\n";
  }

  private static String quoted(String message) {
    return message.replaceAll("[^ -~]|[\"\\\\`]", " ").replace("%", "%%");
  }
}
