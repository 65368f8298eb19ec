package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.LinkedHashMap;
import java.util.Map;
import tripwave.protocol.Register;
import tripwave.protocol.WrapperRegister;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Fields;

/** A core with AXI4-Lite registers, for people who bring their own system. */
public final class AxiLiteWrapper {
  private static final Range BYTE_ADDRESS = Range.unsigned(Register.ADDRESS_BITS + 2);
  private static final Range RESPONSE = Range.unsigned(2);

  /** What an AXI4-Lite manager drives. */
  public record Requests(
      Value awaddr,
      Value awvalid,
      Value wdata,
      Value wstrb,
      Value wvalid,
      Value bready,
      Value araddr,
      Value arvalid,
      Value rready) {
    /** Returns undriven wires, which become ports when the wrapper is a top module. */
    public static Requests external(Component outside) {
      return new Requests(
          outside.wire("awaddr", BYTE_ADDRESS),
          outside.wire("awvalid", Range.BIT),
          outside.wire("wdata", Range.unsigned(32)),
          outside.wire("wstrb", Range.unsigned(4)),
          outside.wire("wvalid", Range.BIT),
          outside.wire("bready", Range.BIT),
          outside.wire("araddr", BYTE_ADDRESS),
          outside.wire("arvalid", Range.BIT),
          outside.wire("rready", Range.BIT));
    }

    /** Returns the same wires as the {@code s_axil} ports of a child. */
    public Requests into(Component m) {
      return new Requests(
          m.input("s_axil_awaddr", awaddr),
          m.input("s_axil_awvalid", awvalid),
          m.input("s_axil_wdata", wdata),
          m.input("s_axil_wstrb", wstrb),
          m.input("s_axil_wvalid", wvalid),
          m.input("s_axil_bready", bready),
          m.input("s_axil_araddr", araddr),
          m.input("s_axil_arvalid", arvalid),
          m.input("s_axil_rready", rready));
    }
  }

  /** What the wrapper drives. */
  public record Outputs(
      Stream results,
      Value busy,
      Value alarm,
      Value awready,
      Value wready,
      Value bvalid,
      Value arready,
      Value rdata,
      Value rvalid) {}

  private final Component m;
  private final Packaging packaging;
  private final AxiLitePort port;
  private final Map<Register, Value> own = new LinkedHashMap<>();

  private AxiLiteWrapper(Component m, Packaging packaging, Requests axi) {
    this.m = m;
    this.packaging = packaging;
    this.port = new AxiLitePort(m, axi.into(m), packaging);
  }

  /** Builds the wrapper, with the core in it. */
  public static Outputs build(Component parent, Core core, Stream items, Requests axi) {
    return build(parent, Packaging.of(core), items, axi);
  }

  /** With extras, the wrapper must be the top module. */
  static Outputs build(Component parent, Packaging packaging, Stream items, Requests axi) {
    Core core = packaging.core();
    Component m =
        parent.child(
            "wrapper", core.name() + "_axil", "With AXI4-Lite registers:\n" + core.description());
    if (packaging.has(Extra.RESET_LOW)) {
      m = m.on(m.withReset("low", m.pin("rst_n", Range.BIT).not()));
    }
    return new AxiLiteWrapper(m, packaging, axi).around(m.input("s_axis", items));
  }

  private Outputs around(Stream items) {
    Value open = port.holdsInput.not();
    Stream admitted =
        new Stream(
            items.data(), items.valid().and(open), m.wire("wanted", Range.BIT), items.last());
    items.ready().drive(admitted.ready().and(open));
    packaging.wrapperFields().forEach(this::declare);
    Value timestamp =
        packaging.has(Extra.TIMESTAMP)
            ? m.pin("timestamp", Range.unsigned(Extra.TIMESTAMP_BITS))
            : null;
    RegisteredCore inner = RegisteredCore.build(m, packaging, admitted, port.bus, own, timestamp);
    port.connect(inner);
    keepFlags(items, inner);

    m.output("s_axil_bresp", widened("write_response", port.writeResponse));
    m.output("s_axil_rresp", widened("read_response", constant(0)));
    Outputs outputs =
        new Outputs(
            packaging.has(Extra.RESULT_REGISTER)
                ? toRegister(inner.results())
                : toStream(inner.results()),
            m.output("busy", inner.busy()),
            m.output("alarm", inner.alarm()),
            m.output("s_axil_awready", port.writeReady),
            m.output("s_axil_wready", port.writeReady),
            m.output("s_axil_bvalid", port.writeDone),
            m.output("s_axil_arready", port.readReady),
            m.output("s_axil_rdata", inner.readData()),
            m.output("s_axil_rvalid", port.readDone));
    m.describe("busy", "the BUSY register");
    m.describe("alarm", "high while the core sees an anomaly");
    m.describe("s_axis_tdata", "an item");
    return outputs;
  }

  private Value widened(String name, Value response) {
    Wire wire = m.wire(name, RESPONSE);
    wire.drive(response);
    return wire;
  }

  /** A setting is a register here and now, and anything else a wire to be driven later. */
  private void declare(Field field) {
    String name = field.register().signalName() + "_value";
    own.put(
        field.register(),
        field.access().isWritable() && field.register() != WrapperRegister.FLAGS
            ? m.register(name, field.range(), field.initial())
                .when(port.writes(field.register()), port.bus.data().assume(field.range()))
            : m.wire(name, field.range()));
  }

  private Value get(Register register) {
    return Controls.find(own, register);
  }

  private void drive(Register register, Value value) {
    ((Wire) get(register)).drive(value);
  }

  private void keepFlags(Stream items, RegisteredCore inner) {
    m.note("FLAGS and HELD, so that nothing goes wrong in silence.");
    Value held = items.valid().and(items.ready().not()).asValid().reg("item_held");
    drive(WrapperRegister.HELD, Counter.of(m, "held_clocks", held.atStage(0), 32).unstaged());
    Reg fed = m.flag("fed").when(port.restarts, 0).when(items.fires(), 1);
    Value causes =
        new Fields()
            .put(WrapperRegister.FLAG_REFUSED, port.refused)
            .put(WrapperRegister.FLAG_HELD, held)
            .put(
                WrapperRegister.FLAG_CUT,
                port.restarts.and(fed).and(inner.busy().or(inner.alarm())))
            .put(
                WrapperRegister.FLAG_ALARM,
                inner.alarm().and(m.flag("was_alarm").next(inner.alarm()).not()))
            .put(WrapperRegister.FLAG_RESULT, inner.results().valid())
            .pack();
    int bits = causes.width();
    Value cleared =
        port.writes(WrapperRegister.FLAGS)
            .and(port.keepsLowByte.not())
            .gate(port.bus.data().wrap(bits));
    Reg flags = m.register("flags", Range.unsigned(bits), 0);
    flags.next(flags.and(cleared.invert(bits)).or(causes));
    drive(WrapperRegister.FLAGS, flags);
    if (packaging.has(Extra.INTERRUPT)) {
      m.output(
          "irq", m.flag("interrupting").next(flags.and(get(WrapperRegister.INTERRUPT_ON)).ne(0)));
      m.describe("irq", "high while FLAGS has a bit of INTERRUPT_ON");
    }
  }

  private Stream toStream(Stream results) {
    int bits = 32 * packaging.core().shape().resultWords();
    if (packaging.has(Extra.TIMESTAMP)) {
      m.output("m_axis_tuser", results.data().floorShift(bits));
    }
    Value last = null;
    if (packaging.has(Extra.TLAST)) {
      m.note("A new FRAME takes effect while no result is on offer, or with the next frame.");
      Value frame = get(WrapperRegister.FRAME);
      Reg left = m.register("left_in_frame", frame.range(), packaging.core().resultsPerFrame());
      Reg begun = m.flag("frame_begun");
      last = left.eq(1).named("ends_frame");
      begun.when(results.fires(), last.not());
      left.when(results.fires().and(last).or(begun.or(results.valid()).not()), frame)
          .when(results.fires(), left.minus(1).assume(left.range()));
    }
    Stream out =
        m.output(
            "m_axis",
            new Stream(results.data().wrap(bits), results.valid(), results.ready(), last));
    m.describe("m_axis_tdata", "a result");
    return out;
  }

  /** RESULT reads 0, and takes nothing, unless a word waited as the read began. */
  private Stream toRegister(Stream results) {
    int words = results.data().width() / 32;
    Reg index = m.register("word_index", Range.upTo(Math.max(1, words - 1L)), 0);
    Reg had = m.flag("had_word").when(port.readReady, results.valid());
    Value takes = port.hasRead(WrapperRegister.RESULT).and(had).named("takes_word");
    Value last = index.eq(words - 1L);
    index.when(takes, last.mux(constant(0), index.plus(1).assume(index.range())));
    results.ready().drive(takes.and(last));
    drive(WrapperRegister.WAITING, results.valid());
    drive(
        WrapperRegister.RESULT,
        had.gate(index.select(Vec.split(results.data(), words, 32).values())));
    return results;
  }
}
