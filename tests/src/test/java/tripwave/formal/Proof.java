package tripwave.formal;

import static org.assertj.core.api.Assertions.assertThat;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.synth.Tool;

/**
 * A design with free inputs, and claims about it. Yosys turns it into a graph of gates and latches,
 * and ABC, which comes with Yosys, decides the claims. Registers start at any value unless they are
 * zero at power-up, and an X is any value on every clock.
 */
public final class Proof {
  private static final Tool ABC = new Tool("yosys-abc", "-h", "yosys", "yosys");
  private static final int RESET_CLOCKS = 4;
  private static final String REACHED = "was asserted in frame";

  /** How a claim is decided, as ABC commands. */
  public record Method(String commands, String success) {
    /** Induction, for which ABC finds the invariant. */
    public static final Method PDR = new Method("scorr; dc2; pdr -nct -T 600", "Property proved");

    /** Every run of so many clocks. */
    public static Method bounded(int clocks) {
      return new Method("bmc3 -T 120 -F " + clocks, "No output asserted in " + clocks + " frames");
    }

    /** Induction over so many clocks, with its base case. */
    public static Method induction(int clocks) {
      return new Method(
          "bmc3 -F %d; ind -F %<d".formatted(clocks),
          "(?s)No output asserted in %d frames.*Networks are equivalent".formatted(clocks));
    }
  }

  private final Design design = new Design(Fabric.LOGIC_ONLY);
  private final Component top = design.outside().child("top", "proof", "A design and its claims.");
  private final List<String> edits = new ArrayList<>();
  private final Path folder;

  public Proof(Path folder) {
    this.folder = folder;
  }

  /** Returns the top module, which is never reset. */
  public Component fromAnyState() {
    keep("reset", top.reset());
    edits.add("delete -port w:rst; connect -nounset -set rst 1'b0");
    return top;
  }

  /** Returns the top module, which is reset for the first few clocks. */
  public Component fromReset() {
    return resetBy(constant(0));
  }

  /** Returns the top module, which is reset for the first few clocks and at any time after. */
  public Component withResets() {
    return resetBy(top.pin("resets", Range.BIT));
  }

  private Component resetBy(Value later) {
    keep("reset", after(top, "awake", constant(1), RESET_CLOCKS).not().or(later));
    edits.add("delete -port w:rst; connect -nounset -set rst kept_reset");
    return top;
  }

  /** Returns a bit that is clear at power-up and follows {@code cause} so many clocks later. */
  public static Value after(Component m, String name, Value cause, int clocks) {
    Value chain = cause;
    for (int n = 0; n < clocks; n++) {
      chain = m.register(name + n, Range.BIT).zeroAtPowerUp().next(chain);
    }
    return chain;
  }

  /** Returns a signal from anywhere in the hierarchy, whatever its clock. */
  public Value probe(Component m, String path, Range range) {
    String name = "probe" + edits.size();
    edits.add("delete -port w:%s; connect -nounset -set %<s %s".formatted(name, path));
    return m.pin(name, range);
  }

  /** Keeps a signal that only a probe reads, as {@code kept_NAME}. */
  public void keep(String name, Value value) {
    top.output("kept_" + name, value);
  }

  /** Lets memories return anything. What holds then also holds of the real ones. */
  public void withoutMemories() {
    edits.add("memory_collect; cutpoint t:$mem_v2");
  }

  /** Lets each clock rise at any step, alone or with others. */
  public void withUnrelatedClocks() throws IOException {
    Files.writeString(
        folder.resolve("tick.v"),
        """
        module \\$dff #(parameter WIDTH = 1, CLK_POLARITY = 1)
            (input CLK, input [WIDTH-1:0] D, output [WIDTH-1:0] Q);
          \\$ff #(.WIDTH(WIDTH)) _TECHMAP_REPLACE_ (.D(CLK ? D : Q), .Q(Q));
        endmodule
        """);
    edits.add("memory_collect; memory_map; techmap -map tick.v");
  }

  /**
   * Fails unless {@code violated} is never set and {@code covered} can be.
   *
   * @param covered a situation without which the claim would be empty
   */
  public void check(Method method, Value violated, Value covered) throws IOException {
    flatten(violated, covered);
    assertThat(abc(0, method.commands()))
        .as("ABC, in %s", folder)
        .containsPattern(method.success());
    // Random inputs reach a cover that needs a long run, and a search one that needs a rare run.
    if (!abc(1, "sim3 -F 4000 -W 4 -R 1").contains(REACHED)) {
      assertThat(abc(1, "bmc3 -F 200 -T 600")).as("the cover").contains(REACHED);
    }
  }

  /** Fails unless {@code violated} can be set. This shows that a claim is able to fail. */
  public void refute(Value violated) throws IOException {
    flatten(violated, violated);
    assertThat(abc(0, "bmc3 -F 60")).contains(REACHED);
  }

  private void flatten(Value violated, Value covered) throws IOException {
    top.output("claims", covered.unstaged().append(violated.unstaged(), 1));
    Verilog verilog = design.elaborate("proof", "");
    String script =
        """
        read_verilog -nosynthesis %s
        hierarchy -top %s; proc; flatten; cd %<s
        %s
        cd; delete -output o:* o:claims %%d; opt_clean; memory_collect; memory_map
        techmap; setundef -undriven -anyseq; aigmap; opt_clean; write_aiger -zinit claims.aig
        """
            .formatted(
                String.join(" ", verilog.writeTo(folder)), verilog.top(), String.join("\n", edits));
    Files.writeString(folder.resolve("proof.ys"), script);
    Tool.YOSYS.run(folder, folder.resolve("yosys.log"), List.of("-s", "proof.ys"));
  }

  private String abc(int claim, String commands) throws IOException {
    Path log = folder.resolve("claim" + claim + ".log");
    String script = "read claims.aig; cone -s -O %d; strash; scleanup; %s";
    ABC.run(folder, log, List.of("-c", script.formatted(claim, commands)));
    return Files.readString(log);
  }
}
