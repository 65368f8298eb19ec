package tripwave.formal;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.RegisterBus;
import tripwave.rtl.core.RegisteredCore;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.internal.kind.CoreKinds;

/**
 * Under any input, register traffic and resets, a result on offer stays as it is until it is taken,
 * and none is on offer straight after reset.
 */
class StreamRulesProofTest {
  static List<Core> cores() {
    return CoreKinds.all().stream().flatMap(kind -> kind.smallest().stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("cores")
  void holdOf(Core core, @TempDir(cleanup = ON_SUCCESS) Path folder) throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.withResets();
    Stream items =
        new Stream(
            m.pin("item", Range.unsigned(8 * core.shape().itemBytes())),
            m.pin("offers", Range.BIT),
            m.wire("item_taken", Range.BIT),
            core.shape().framed() ? m.pin("is_last", Range.BIT) : null);
    RegisterBus bus =
        new RegisterBus(
            m.pin("address", Range.unsigned(Register.ADDRESS_BITS)),
            m.pin("data", Range.unsigned(32)),
            m.pin("writes", Range.BIT),
            m.pin("reads", Range.BIT));
    Stream out = RegisteredCore.build(m, core, items, bus, Map.of()).results();
    out.ready().drive(m.pin("takes", Range.BIT));

    Value held = Proof.after(m, "held", out.valid().and(out.ready().not()).and(m.reset().not()), 1);
    Value withdrawn = held.and(out.valid().not().or(out.data().ne(out.data().reg("was_offered"))));
    Value early = Proof.after(m, "was_reset", m.reset(), 1).and(out.valid().or(items.ready()));
    proof.withoutMemories();
    proof.check(
        Proof.Method.induction(2), withdrawn.or(early), held.and(out.ready()).and(m.reset().not()));
  }
}
