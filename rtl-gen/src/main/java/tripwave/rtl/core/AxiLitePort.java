package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Arrays;
import java.util.List;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.StateMachine;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * Turns AXI4-Lite into one register access at a time. A write of some bytes first reads its
 * register for the others. A write is refused if the whole is out of range.
 */
final class AxiLitePort {
  private static final int SLAVE_ERROR = 2;

  private enum State {
    /** The preset's next action is on its way out of its table. */
    PAUSED,
    IDLE,
    READING,
    ANSWERING,
    FETCHING,
    COMPARING,
    JUDGING,
    DECIDING,
    DRAINING,
    WRITING,
    ACTING,
    RESPONDING
  }

  private final Component m;
  private final StateMachine<State> state;
  private final Wire done;
  private final Wire oldWord;
  private final Wire busy;

  final RegisterBus bus;
  final Value writeReady;
  final Value readReady;
  final Value writeResponse;
  final Value writeDone;
  final Value readDone;

  /** A pulse for each write that was refused. */
  final Value refused;

  /** A pulse for each write to a setting, ahead of the restart. */
  final Value restarts;

  /** Whether the lowest byte of the word being written was kept from before. */
  final Value keepsLowByte;

  /** Set while an action must have the core to itself. */
  final Value holdsInput;

  AxiLitePort(Component m, AxiLiteWrapper.Requests axi, Packaging packaging) {
    this.m = m;
    done = m.wire("access_done", Range.BIT);
    oldWord = m.wire("old_word", Range.unsigned(32));
    busy = m.wire("still_busy", Range.BIT);
    state = m.stateMachine(State.PAUSED);
    Value idle = state.is(State.IDLE);
    Boot boot = boot(packaging.actions());

    m.note("When a read and a write both wait they take turns, so that neither starves.");
    Reg wroteLast = m.flag("wrote_last");
    Value wantsWrite =
        axi.awvalid()
            .and(axi.wvalid())
            .and(axi.arvalid().and(wroteLast).not())
            .named("wants_write");
    Value serves = idle.and(boot.pending().not()).named("serves");
    wroteLast.when(serves.and(wantsWrite.or(axi.arvalid())), wantsWrite);
    writeReady = m.flag("takes_write").next(serves.and(wantsWrite));
    readReady = m.flag("takes_read").next(serves.and(wantsWrite.not()).and(axi.arvalid()));
    Reg address = m.register("address", Range.unsigned(Register.ADDRESS_BITS));
    address.when(
        idle,
        boot.pending()
            .mux(boot.address(), wantsWrite.mux(axi.awaddr(), axi.araddr()).floorShift(2)));

    m.note("No strobe at all means a whole word, for a manager that leaves them low.");
    Value someBytes = serves.and(axi.wstrb().ne(0)).and(axi.wstrb().ne(15)).named("some_bytes");
    Reg kept =
        m.register("kept_bytes", Range.unsigned(4))
            .when(someBytes, axi.wstrb().invert(4))
            .when(idle, 0);
    Reg partial = m.flag("partial").when(someBytes, 1).when(idle.or(done), 0);
    Value word = boot.pending().mux(boot.value(), axi.wdata());
    Value data = constant(0);
    for (int n = 3; n >= 0; n--) {
      Reg part = m.register("byte" + n, Range.unsigned(8)).when(idle, word.bits(8 * n, 8));
      data =
          data.append(
              part.when(
                  state.is(State.FETCHING).and(done).and(kept.bit(n)), oldWord.bits(8 * n, 8)),
              8);
    }
    data = data.named("data");
    keepsLowByte = kept.bit(0);

    Value wrong = constant(0);
    for (Field field : packaging.fields()) {
      if (field.access().isWritable() && !field.range().equals(Range.unsigned(32))) {
        wrong =
            wrong.or(
                isAt(address, field)
                    .and(isOutside(data, field.range()))
                    .reg("bad_" + field.register().signalName()));
      }
    }
    Reg invalid = m.flag("out_of_range").when(state.is(State.JUDGING), wrong);
    Value isAction = isOfKind(address, packaging, Register.Access.ACTION, "is_action");
    Value isQuiet = isAction.and(busy).not().named("may_go_on");
    // The input is held for a few clocks before BUSY is believed, since BUSY lags an item.
    holdsInput =
        packaging.fields().stream().noneMatch(field -> field.access() == Register.Access.ACTION)
            ? constant(0)
            : m.register("holds_input", Range.BIT, boot.pending().range().max().longValueExact())
                .next(
                    boot.pending()
                        .or(
                            isAction
                                .and(wroteLast)
                                .and(
                                    idle.or(writeReady)
                                        .or(state.is(State.PAUSED))
                                        .or(state.is(State.RESPONDING))
                                        .not())));

    state
        .go(State.PAUSED, State.IDLE)
        .go(State.IDLE, boot.pending(), State.COMPARING)
        .go(State.IDLE, wantsWrite, State.COMPARING)
        .go(State.IDLE, axi.arvalid(), State.READING)
        .go(State.READING, done, State.ANSWERING)
        .go(State.ANSWERING, axi.rready(), State.IDLE)
        .go(State.FETCHING, done, State.COMPARING)
        .go(State.COMPARING, partial, State.FETCHING)
        .go(State.COMPARING, State.JUDGING)
        .go(State.JUDGING, State.DECIDING)
        .go(State.DECIDING, invalid, State.RESPONDING)
        .go(State.DECIDING, State.DRAINING)
        .go(State.DRAINING, isQuiet, State.WRITING)
        .go(State.WRITING, done, State.ACTING)
        .go(State.ACTING, isQuiet.and(boot.pending()), State.PAUSED)
        .go(State.ACTING, isQuiet, State.RESPONDING)
        .go(State.RESPONDING, axi.bready(), State.IDLE);
    boot.step().drive(state.is(State.ACTING).and(isQuiet));
    Value write = m.flag("write").next(state.is(State.DRAINING).and(isQuiet));
    bus =
        new RegisterBus(address, data, write, writeReady.and(partial).or(readReady).named("read"));
    refused = state.is(State.DECIDING).and(invalid);
    restarts = write.and(isOfKind(address, packaging, Register.Access.SETTING, "is_setting"));
    writeResponse = invalid.mux(SLAVE_ERROR, 0);
    writeDone = state.is(State.RESPONDING);
    readDone = state.is(State.ANSWERING);
  }

  void connect(RegisteredCore core) {
    done.drive(core.done());
    oldWord.drive(core.readData());
    busy.drive(core.busy());
  }

  /** Returns a pulse as each read of a register ends. */
  Value hasRead(Register register) {
    return state
        .is(State.READING)
        .and(done)
        .and(bus.address().eq(register.spec().address()))
        .asValid()
        .reg("has_read_" + register.signalName());
  }

  /** Returns a pulse for each write to a register. */
  Value writes(Register register) {
    return bus.write()
        .and(bus.address().eq(register.spec().address()))
        .asValid()
        .reg("writes_" + register.signalName());
  }

  /** The actions of the preset, which come before any access. */
  private record Boot(Value pending, Value address, Value value, Wire step) {}

  private Boot boot(List<RegisterWrite> actions) {
    Wire step = m.wire("action_over", Range.BIT);
    if (actions.isEmpty()) {
      return new Boot(constant(0), constant(0), constant(0), step);
    }
    m.note("The preset's actions, each a value over its register's address.");
    Reg pending = m.register("booting", Range.BIT, 1);
    Reg index = m.register("boot_index", Range.upTo(Math.max(1, actions.size() - 1L)), 0);
    Value last = index.eq(actions.size() - 1L);
    pending.when(step.and(last), 0);
    index.when(step.and(last.not()), index.plus(1).assume(index.range()));
    long[] entries =
        actions.stream()
            .mapToLong(
                write ->
                    Integer.toUnsignedLong(write.value()) << Register.ADDRESS_BITS
                        | write.register().spec().address())
            .toArray();
    Value entry =
        m.rom("boot_actions", Arrays.copyOf(entries, Math.max(2, entries.length)))
            .read("boot_action", index);
    return new Boot(
        pending, entry.wrap(Register.ADDRESS_BITS), entry.floorShift(Register.ADDRESS_BITS), step);
  }

  private static Value isAt(Value address, Field field) {
    return address.eq(field.register().spec().address());
  }

  private static Value isOfKind(
      Value address, Packaging packaging, Register.Access kind, String name) {
    return packaging.fields().stream()
        .filter(field -> field.access() == kind)
        .map(field -> isAt(address, field))
        .reduce(constant(0), Value::or)
        .reg(name);
  }

  private static Value isOutside(Value data, Range range) {
    Value low = data.wrap(range.width());
    return data.floorShift(range.width())
        .ne(0)
        .or(low.gt(constant(range.max())))
        .or(low.lt(constant(range.min())));
  }
}
