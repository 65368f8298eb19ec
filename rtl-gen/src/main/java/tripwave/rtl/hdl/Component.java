package tripwave.rtl.hdl;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * A Verilog module under construction, and the clock and stage at which it declares things.
 *
 * <p>A part is a static method that makes a {@link #child}, passes its arguments in with {@link
 * #input} and its results out with {@link #output}. Range, stage and clock cross ports with the
 * value, so a part fits itself to what it is given.
 */
public final class Component {
  final Body body;
  private final Clock clock;
  private final int stage;

  Component(Body body, Clock clock, int stage) {
    this.body = body;
    this.clock = clock;
    this.stage = stage;
  }

  /** Returns what the target FPGA offers. */
  public Fabric fabric() {
    return body.fabric;
  }

  /** Tells whether to leave out registers that serve only the clock rate. */
  public boolean sparesRegisters() {
    return body.sparesRegisters;
  }

  /** Returns the clock of what is declared here. */
  public Clock clock() {
    return clock;
  }

  /** Returns the same module, declaring wires and registers at a pipeline stage. */
  public Component at(int pipelineStage) {
    return new Component(body, clock, pipelineStage);
  }

  /** Returns the same module, declaring wires, registers and children on another clock. */
  public Component on(Clock other) {
    return new Component(body, other, stage);
  }

  /**
   * Starts a module inside this one.
   *
   * @param instance its name here
   * @param kind what it is, which names the Verilog module
   * @param description the comment at the top of that module
   */
  public Component child(String instance, String kind, String description) {
    Names.requireLegal("tw_" + kind);
    body.names.claim("u_" + instance);
    Body child = new Body(body, instance, kind, description, clock, body.fabric);
    body.children.add(child);
    return new Component(child, clock, Value.NO_STAGE);
  }

  /** Starts a paragraph of the Verilog, under a comment, for what is driven from here on. */
  public void note(String comment) {
    body.notes.put(body.tick(), comment);
  }

  /**
   * Stops a simulation with {@code message} if, out of reset, {@code when} is set and {@code holds}
   * is not. It adds no logic.
   */
  public void check(Value when, Value holds, String message) {
    Value fails = when.requireBit().and(holds.not());
    body.requireOwns(fails.net);
    Clock.requireSame(clock, fails.clock);
    body.assertions.add(
        new Body.Assertion(
            fails.net,
            body.clockSignal(clock),
            body.resetSignal(clock),
            message + " at " + HdlException.callerLine()));
  }

  // Ports

  /** Puts a comment of one line beside a port that has been declared. */
  public void describe(String port, String meaning) {
    body.portNamed(port)
            .orElseThrow(() -> HdlException.here("there is no port '" + port + "'"))
            .meaning =
        meaning.replaceAll("\\s+", " ");
  }

  /** Brings in a value of the parent. A constant needs no port, and is returned as it is. */
  public Value input(String name, Value outer) {
    if (outer.clock == null) {
      return outer;
    }
    Net port = body.addInput(name, outer.range(), outer.net);
    port.stage = outer.stage();
    return new Value(port, body.localise(outer.clock), outer.placing, outer.valid);
  }

  /** Brings in a bundle of the parent, with {@code name} before the name of each value. */
  public <B extends Bundle<B>> B input(String name, B outer) {
    return outer.mapNamed(name, this::input);
  }

  /** Brings in a bundle of the parent, under the names of its values. */
  public <B extends Bundle<B>> B input(B outer) {
    return input("", outer);
  }

  /** Brings in a stream of the parent, as {@code name_tdata} and so on. */
  public Stream input(String name, Stream outer) {
    Value data = input(name + "_tdata", outer.data());
    Value last = outer.last() == null ? null : input(name + "_tlast", outer.last());
    Value valid = input(name + "_tvalid", outer.valid());
    Wire ready = readyFor(name, outer.ready());
    outer.ready().drive(output(name + "_tready", ready));
    return new Stream(data, valid, ready, last);
  }

  /** Passes a value out, and returns it as the parent sees it. */
  public Value output(String name, Value inner) {
    Net outer = body.addOutput(name, inner.net, inner.stage());
    Clock outerClock = body.requireParent().localise(inner.clock == null ? clock : inner.clock);
    return new Value(outer, outerClock, inner.placing, inner.valid);
  }

  /** Passes a bundle out, with {@code name} before the name of each value. */
  public <B extends Bundle<B>> B output(String name, B inner) {
    return inner.mapNamed(name, this::output);
  }

  /** Passes a bundle out, under the names of its values. */
  public <B extends Bundle<B>> B output(B inner) {
    return output("", inner);
  }

  /** Passes a stream out as {@code name_tdata} and so on, and returns it as the parent sees it. */
  public Stream output(String name, Stream inner) {
    Value data = output(name + "_tdata", inner.data());
    Value last = inner.last() == null ? null : output(name + "_tlast", inner.last());
    Value valid = output(name + "_tvalid", inner.valid());
    Component parent = new Component(body.requireParent(), clock, Value.NO_STAGE);
    Wire ready = parent.readyFor(body.instance + "_" + name, inner.ready());
    inner.ready().drive(input(name + "_tready", ready));
    return new Stream(data, valid, ready, last);
  }

  /** Declares an input of the top module. */
  public Value pin(String name, Range range) {
    Net outer = new Net(Op.EXTERNAL, range, requireTop(), List.of());
    return input(name, new Value(outer, clock, stage, false));
  }

  /** Declares an input of the top module from anywhere in it, with a port at each level between. */
  public Value topInput(String name, Range range) {
    Body parent = body.requireParent();
    if (parent.parent == null) {
      return pin(name, range);
    }
    Value outer = new Component(parent, Clock.ASYNCHRONOUS, Value.NO_STAGE).topInput(name, range);
    return new Value(input(name, outer).net, clock, stage, false);
  }

  /** Passes a value out to the top module's own port of that name. */
  public void topOutput(String name, Value inner) {
    Value outer = output(name, inner);
    Body parent = body.requireParent();
    if (parent.parent != null) {
      new Component(parent, clock, Value.NO_STAGE).topOutput(name, outer);
    }
  }

  /** Declares a bidirectional pin of the top module, driven while {@code enable} is set. */
  public Value tristatePin(String name, Value value, Value enable) {
    requireTop();
    body.requireOwns(value.net);
    body.requireOwns(enable.requireBit().net);
    Net pin = body.declare(Op.EXTERNAL, name, value.range().allPatterns(), List.of());
    body.ports.add(pin);
    body.tristates.add(new Body.Tristate(pin, value.net, enable.net));
    return new Value(pin, clock, Value.NO_STAGE, false);
  }

  // State

  /** Declares a value to be driven later. */
  public Wire wire(String name, Range range) {
    return new Wire(body.declare(Op.WIRE, name, range, List.of()), clock, stage);
  }

  /** Returns a number that the Verilog calls by a name, at the width of {@code range}. */
  public Value parameter(String name, Range range, long number) {
    Wire parameter = at(Value.NO_STAGE).wire(name, range);
    parameter.net.isParameter = true;
    parameter.drive(Value.constant(number));
    return parameter;
  }

  /** Returns a stream that this module produces; its consumer drives the new ready wire. */
  public Stream stream(String name, Value data, Value valid) {
    return new Stream(data, valid, wire(name + "_ready", Range.BIT));
  }

  /** Declares a register that reset leaves alone. */
  public Reg register(String name, Range range) {
    Net clockSignal = body.clockSignal(clock);
    Net net = body.declare(Op.REGISTER, name, range, List.of());
    net.clockSignal = clockSignal;
    net.stage = stage;
    return new Reg(net, clock, stage);
  }

  /** Declares a register with a reset value. */
  public Reg register(String name, Range range, long resetValue) {
    return register(name, range, Value.constant(resetValue));
  }

  /** Declares a register that takes {@code resetValue} on each clock of reset. */
  public Reg register(String name, Range range, Value resetValue) {
    Net resetSignal = body.resetSignal(clock);
    Reg register = register(name, range);
    register.net.resetSignal = resetSignal;
    register.net.resetValue = resetValue.assignableTo(register, range);
    return register;
  }

  /** Declares a one-bit register that reset clears. */
  public Reg flag(String name) {
    return register(name, Range.BIT, 0);
  }

  /** Declares a state machine, which reset puts in the state {@code initial}. */
  public <S extends Enum<S>> StateMachine<S> stateMachine(S initial) {
    return new StateMachine<>(this, initial);
  }

  /** Declares a RAM. Its contents are unknown until written. */
  public Memory ram(String name, int depth, Range range) {
    return new Memory(body, clock, name, depth, range, null);
  }

  /** Declares a ROM. */
  public Memory rom(String name, long[] contents) {
    LongSummaryStatistics ends = Arrays.stream(contents).summaryStatistics();
    Range range = Range.of(ends.getMin(), ends.getMax());
    return new Memory(body, clock, name, contents.length, range, contents.clone());
  }

  // Clocks

  /** Returns this component's clock as a value, for a primitive's clock port. */
  public Value clockSignal() {
    return new Value(body.clockSignal(clock), clock, Value.NO_STAGE, false);
  }

  /** Returns the reset of this component's clock, as a value. */
  public Value reset() {
    return new Value(body.resetSignal(clock), clock, Value.NO_STAGE, false);
  }

  /** Returns this component's clock with another reset, for use here and in children. */
  public Clock withReset(String name, Value reset) {
    body.requireOwns(reset.requireBit().net);
    Clock.requireSame(clock, reset.clock);
    return new Clock(name, clock.edges, body, null, reset.net);
  }

  /** Makes a clock of a pin or a PLL's output. It has no reset until {@link #withReset}. */
  public Clock newClock(String name, Value signal) {
    body.requireOwns(signal.requireBit().net);
    return new Clock(name, null, body, signal.net, null);
  }

  /** Brings a bit of any clock to this one, through two registers. */
  public Value synchronise(String name, Value foreign) {
    return synchroniseGray(name, foreign.requireBit());
  }

  /** Brings a word to this clock. It must change one bit at a time, as a Gray counter does. */
  public Value synchroniseGray(String name, Value foreign) {
    body.requireOwns(foreign.net);
    Net source = foreign.net;
    while (isPlainConnection(source.op) && !source.operands.isEmpty()) {
      source = source.operands.get(0);
    }
    if (source.op != Op.REGISTER && source.op != Op.EXTERNAL && source.op != Op.WIRE) {
      throw HdlException.here(
          "a synchroniser must be fed by a register or a pin, as logic glitches");
    }
    Value first = new Value(foreign.net, clock, Value.NO_STAGE, false).reg(name + "_meta");
    Value second = first.reg(name);
    first.net.synchroniser = true;
    second.net.synchroniser = true;
    return second;
  }

  /** Starts an instance of a module that is defined elsewhere. Only a top module may have one. */
  public Primitive primitive(String type, String instance) {
    requireTop();
    return new Primitive(body, type, instance);
  }

  private static boolean isPlainConnection(Op op) {
    return op == Op.INPUT || op == Op.OUTPUT || op == Op.FROM_CHILD || op == Op.WIRE;
  }

  private Wire readyFor(String name, Wire otherSide) {
    Clock of = body.localise(otherSide.clock);
    return new Component(body, of == null ? clock : of, Value.NO_STAGE)
        .wire(name + "_ready", Range.BIT);
  }

  /** Returns the outside of the design. */
  private Body requireTop() {
    Body parent = body.requireParent();
    if (parent.parent != null) {
      throw HdlException.here("only the top module may have pins and primitives");
    }
    return parent;
  }
}
