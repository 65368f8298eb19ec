package tripwave.formal;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.Frames;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.kld.KldCore;

/** Whatever every register of the shell holds, a break gets in and leaves the parser idle. */
class ParserProofTest {
  private static final String SHELL = "u_shell.";
  private static final String PARSER = SHELL + "u_receiver.";
  private static final int STAGES_TO_THE_COUNTER = 2;
  private static final int CLOCKS_TO_IDLE = 3;

  @TempDir(cleanup = ON_SUCCESS)
  Path folder;

  @Test
  void aBreakLeavesTheParserIdle() throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.fromAnyState();
    Value offers = m.pin("offers", Range.BIT);
    Stream in = fillers(m, offers);
    shell(m, in).toHost().ready().drive(m.pin("takes", Range.BIT));

    Reg fillers = m.register("fillers", Range.upTo(Frames.BREAK_WORDS)).zeroAtPowerUp();
    Value counted = Proof.after(m, "counted", in.fires(), STAGES_TO_THE_COUNTER);
    Value enough = fillers.ge(Frames.BREAK_WORDS);
    fillers.when(counted.and(enough.not()), fillers.plus(1).assume(fillers.range()));
    Value due = Proof.after(m, "due", counted.and(enough), CLOCKS_TO_IDLE);
    Value idle =
        proof
            .probe(m, PARSER + "between", Range.BIT)
            .and(proof.probe(m, PARSER + "sound", Range.BIT));

    // The lemma that closes the induction: the shell's own count is never behind.
    Value run = proof.probe(m, SHELL + "filler_run", Range.unsigned(fillers.width()));
    Value behind = run.lt(fillers).and(run.lt(Frames.BREAK_WORDS));
    Reg wasAstray = m.register("was_astray", Range.BIT).zeroAtPowerUp().when(idle.not(), 1);
    proof.withoutMemories();
    proof.check(Proof.Method.induction(8), due.and(idle.not()).or(behind), due.and(wasAstray));
  }

  @Test
  void aShellWithNothingToSayDoesNotRefuseInputForLong() throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.fromAnyState();
    Stream in = fillers(m, m.pin("offers", Range.BIT));
    Stream out = shell(m, in).toHost();
    out.ready().drive(constant(1));

    Reg stuck = m.register("stuck", Range.unsigned(4)).zeroAtPowerUp();
    stuck.next(in.ready().or(out.valid()).not().gate(stuck.plus(1).wrap(4)));
    proof.withoutMemories();
    proof.check(Proof.Method.PDR, stuck.eq(15), stuck.eq(3));
  }

  private static Stream fillers(Component m, Value offers) {
    Wire word = m.wire("filler", Range.unsigned(32));
    word.drive(constant(Integer.toUnsignedLong(Frames.FILLER)));
    return m.stream("from_host", word, offers);
  }

  private static Shell shell(Component m, Stream in) {
    return Shell.build(m, new KldCore(new KldSizes(8, 4, 2, 2)), new ShellSizes(256, 4), in, null);
  }
}
