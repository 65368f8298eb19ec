package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The contents of one module instance. The root stands for the world outside the design. */
final class Body {
  /** A bidirectional pin, driven with {@code value} while {@code enable} is high. */
  record Tristate(Net pin, Net value, Net enable) {}

  /** A bit that must never be set at an edge of a clock, out of reset. */
  record Assertion(Net fails, Net clock, Net reset, String message) {}

  private record Delay(Net source, Clock clock, boolean reset) {}

  final @Nullable Body parent;
  final String instance;
  final String kind;
  final String description;
  final Clock clock;
  final Fabric fabric;
  boolean sparesRegisters;
  final Names names = new Names();
  final List<Net> nets = new ArrayList<>();
  final List<Net> ports = new ArrayList<>();
  final List<Body> children = new ArrayList<>();
  final List<Memory> memories = new ArrayList<>();
  final List<Primitive> primitives = new ArrayList<>();
  final List<Tristate> tristates = new ArrayList<>();
  final List<Assertion> assertions = new ArrayList<>();

  /** Comments, by their place among the nets. */
  final Map<Integer, String> notes = new HashMap<>();

  /** For each output port, the parent's net that it drives. */
  final Map<Net, Net> outside = new HashMap<>();

  /** Where in the parent the last port was connected, which is where the instance is written. */
  int connectedOrder;

  private final Map<Clock, Net> clockPorts = new HashMap<>();
  private final Map<Clock, Net> resetPorts = new HashMap<>();
  private final Map<Delay, Net> delays = new HashMap<>();
  private int nextOrder;

  Body(
      @Nullable Body parent,
      String instance,
      String kind,
      String description,
      Clock clock,
      Fabric fabric) {
    this.parent = parent;
    this.instance = instance;
    this.kind = kind;
    this.description = description;
    this.clock = clock;
    this.fabric = fabric;
    this.sparesRegisters = parent != null && parent.sparesRegisters;
  }

  int add(Net net) {
    nets.add(net);
    return tick();
  }

  int tick() {
    return ++nextOrder;
  }

  Net declare(Op op, String name, Range range, List<Net> operands) {
    Net net = new Net(op, range, this, operands);
    net.line = names.claim(name);
    net.name = name;
    return net;
  }

  Body requireParent() {
    if (parent == null) {
      throw HdlException.here("the outside of a design has no ports; use a child of it");
    }
    return parent;
  }

  void requireOwns(Net net) {
    if (net.body != null && net.body != this) {
      throw HdlException.here(
          "a value of '%s' is used in '%s' without a port".formatted(net.body.instance, instance));
    }
  }

  Net addInput(String name, Range range, Net outer) {
    requireParent().requireOwns(outer);
    Net port = declare(Op.INPUT, name, range, List.of(outer));
    ports.add(port);
    connectedOrder = requireParent().tick();
    return port;
  }

  /** Returns the parent's side of the new port. */
  Net addOutput(String name, Net inner, int stage) {
    requireOwns(inner);
    if (name.equals(inner.name) && inner.canBecomeAPort() && portNamed(name).isEmpty()) {
      names.release(name);
    }
    Net port = declare(Op.OUTPUT, name, inner.range, List.of(inner));
    port.stage = stage;
    ports.add(port);
    Net outer =
        requireParent().declare(Op.FROM_CHILD, instance + "_" + name, port.range, List.of(port));
    outside.put(port, outer);
    connectedOrder = requireParent().tick();
    return outer;
  }

  /** Returns this module's own clock if it has the same edges, so that its own reset applies. */
  @Nullable Clock localise(@Nullable Clock other) {
    return other != null && other.edges == clock.edges ? clock : other;
  }

  Net clockSignal(Clock of) {
    if (of == Clock.ASYNCHRONOUS) {
      throw HdlException.here("an asynchronous value is registered without a synchroniser");
    }
    Clock edges = of.edges;
    if (edges.home == this && edges.signal != null) {
      return edges.signal;
    }
    Net port = clockPorts.get(edges);
    if (port == null) {
      String name = edges == clock.edges ? "clk" : edges.name + "_clk";
      port = controlPort(name, edges, parent == null ? null : parent.clockSignal(edges));
      clockPorts.put(edges, port);
    }
    return port;
  }

  Net resetSignal(Clock of) {
    if (of.home == this) {
      if (of.reset == null) {
        throw HdlException.here("clock '" + of.name + "' has no reset");
      }
      return of.reset;
    }
    Net port = resetPorts.get(of);
    if (port == null) {
      String name = of == clock ? "rst" : of.name + "_rst";
      port = controlPort(name, of, parent == null ? null : parent.resetSignal(of));
      resetPorts.put(of, port);
    }
    return port;
  }

  Optional<Net> portNamed(String name) {
    return ports.stream().filter(port -> name.equals(port.name)).findFirst();
  }

  boolean isClockOrReset(Net port) {
    return clockPorts.containsValue(port) || resetPorts.containsValue(port);
  }

  /** Returns a new register that follows {@code source}, reset to zero if asked. */
  Net follower(Net source, Clock on, boolean reset, int stage) {
    Net clockSignal = clockSignal(on);
    Net resetSignal = reset ? resetSignal(on) : null;
    Net register = new Net(Op.REGISTER, source.range, this, List.of());
    register.updates.add(new Net.Update(null, source));
    register.clockSignal = clockSignal;
    register.resetSignal = resetSignal;
    register.resetValue = reset ? Value.constant(0).net : null;
    register.stage = stage;
    return register;
  }

  /** Returns the one alignment register that all users of {@code source} share. */
  Net delay(Net source, Clock on, boolean reset, int stage) {
    return delays.computeIfAbsent(
        new Delay(source, on, reset),
        key -> {
          Net register = follower(source, on, reset, stage);
          register.delayOf = source;
          return register;
        });
  }

  private Net controlPort(String name, Clock of, @Nullable Net outer) {
    if (outer != null) {
      return addInput(name, Range.BIT, outer);
    }
    if (of.home != null) {
      throw HdlException.here("clock '" + of.name + "' is used outside the module that makes it");
    }
    return new Net(Op.EXTERNAL, Range.BIT, this, List.of());
  }
}
