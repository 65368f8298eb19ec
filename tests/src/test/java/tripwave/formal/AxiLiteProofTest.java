package tripwave.formal;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.core.AxiLiteWrapper;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.kld.KldCore;

/** Each access gets one response, in bounded time, which stays on offer until it is taken. */
class AxiLiteProofTest {
  private static final int PATIENCE = 20;

  @Test
  void eachAccessIsAnsweredOnce(@TempDir(cleanup = ON_SUCCESS) Path folder) throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.fromReset();
    AxiLiteWrapper.Requests axi =
        new AxiLiteWrapper.Requests(
            m.pin("awaddr", Range.unsigned(8)),
            m.pin("awvalid", Range.BIT),
            m.pin("wdata", Range.unsigned(32)),
            m.pin("wstrb", Range.unsigned(4)),
            m.pin("wvalid", Range.BIT),
            m.pin("bready", Range.BIT),
            m.pin("araddr", Range.unsigned(8)),
            m.pin("arvalid", Range.BIT),
            m.pin("rready", Range.BIT));
    Stream items = m.stream("items", m.pin("item", Range.unsigned(16)), m.pin("offers", Range.BIT));
    AxiLiteWrapper.Outputs out =
        AxiLiteWrapper.build(m, new KldCore(new KldSizes(8, 4, 2, 2)), items, axi);
    out.results().ready().drive(m.pin("takes", Range.BIT));

    Value readHeld = m.flag("data_held").next(out.rvalid().and(axi.rready().not()));
    Value wrong =
        breaksRules(m, "write", out.awready(), out.bvalid(), axi.bready())
            .or(breaksRules(m, "read", out.arready(), out.rvalid(), axi.rready()))
            .or(out.awready().xor(out.wready()))
            .or(readHeld.and(out.rdata().ne(out.rdata().reg("was_read"))));
    Value written = m.flag("written").when(out.bvalid().and(axi.bready()), 1);
    proof.withoutMemories();
    Value awake = m.reset().not();
    proof.check(Proof.Method.PDR, awake.and(wrong), awake.and(written).and(readHeld));
  }

  private static Value breaksRules(
      Component m, String name, Value accepted, Value valid, Value ready) {
    Reg owed = m.flag(name + "_owed").when(accepted, 1).when(valid.and(ready), 0);
    Reg held = m.flag(name + "_held").next(valid.and(ready.not()));
    Reg waited = m.register(name + "_waited", Range.upTo(PATIENCE), 0);
    waited.next(owed.and(valid.not()).gate(waited.plus(1).saturate(waited.range())));
    return valid.mux(owed.not(), held).or(accepted.and(owed)).or(waited.eq(PATIENCE));
  }
}
