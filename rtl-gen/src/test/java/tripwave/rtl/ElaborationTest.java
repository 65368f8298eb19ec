package tripwave.rtl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.hdl.Wire;

/** Outside the language's own package, as its users are, so that errors name these lines. */
class ElaborationTest {
  private static final String THIS_FILE = "ElaborationTest.java:";

  private final Design design = new Design(Fabric.LOGIC_ONLY);
  private final Component m = design.outside().child("top", "example", "An example.");
  private final Value a = m.pin("a", Range.upTo(10));
  private final Value b = m.pin("b", Range.of(-4, 3));

  @Test
  void widthsFollowFromArithmetic() {
    assertThat(a.plus(b).range()).isEqualTo(Range.of(-4, 13));
    assertThat(a.minus(b).range()).isEqualTo(Range.of(-3, 14));
    assertThat(a.times(b).range()).isEqualTo(Range.of(-40, 30));
    assertThat(a.times(b).width()).isEqualTo(7);
    assertThat(a.plus(5).width()).isEqualTo(4);
    assertThat(a.plus(6).width()).isEqualTo(5);
    assertThat(b.floorShift(1).range()).isEqualTo(Range.of(-2, 1));
  }

  @Test
  void bitsAreNeverDroppedInSilence() {
    Reg count = m.register("count", Range.upTo(10));
    assertThatThrownBy(() -> count.next(count.plus(1)))
        .hasMessageContainingAll("1..11", "'count'", "wrap, saturate or assume", THIS_FILE);
  }

  @Test
  void operandsAreDelayedToTheLatestStage() {
    Value late = a.atStage(0).reg("one").reg("two");
    Value sum = late.plus(b.atStage(0)).reg("sum");
    m.output("y", sum);

    assertThat(sum.stage()).isEqualTo(3);
    assertThat(text().lines().filter(line -> line.contains("<="))).hasSize(4);
    assertThat(text()).contains("b_q <= {b_q[5:3], b};", "b_q[2*3 +: 3]");
  }

  @Test
  void aValueCannotBeUsedBeforeItExists() {
    Reg early = m.at(0).register("early", a.range());
    assertThatThrownBy(() -> early.next(a.atStage(0).reg("late")))
        .hasMessageContainingAll("stage 1", "stage 0", THIS_FILE);
  }

  @Test
  void crossingClocksNeedsASynchroniser() {
    Component other = m.on(m.newClock("other", m.pin("other_clk", Range.BIT)));
    Reg foreign = other.register("foreign_bit", Range.BIT);
    foreign.next(foreign.not());

    assertThatThrownBy(() -> a.plus(foreign)).hasMessageContainingAll("other", THIS_FILE);
    assertThatThrownBy(() -> m.synchronise("glitchy", foreign.not()))
        .hasMessageContaining("glitches");
    m.output("y", a.plus(m.synchronise("safe", foreign)));
    assertThat(text()).contains("safe <= safe_meta");
  }

  @Test
  void anUndrivenSignalNamesItsDeclaration() {
    m.output("y", m.wire("forgotten", Range.BIT));
    assertThatThrownBy(this::text)
        .hasMessageContainingAll("'forgotten' is never driven", THIS_FILE);
  }

  @Test
  void aSecondDriverNamesBothLines() {
    Wire shared = m.wire("shared", a.range());
    shared.drive(a);
    assertThatThrownBy(() -> shared.drive(a))
        .hasMessageMatching(
            ".*two drivers: ElaborationTest.java:\\d+ and ElaborationTest.java:\\d+.*");
  }

  @Test
  void aCombinationalLoopIsFoundAcrossModules() {
    Wire back = m.wire("back", Range.BIT);
    Component child = m.child("child", "inverter", "Inverts.");
    back.drive(child.output("y", child.input("x", back).not()));
    assertThatThrownBy(this::text)
        .hasMessageContainingAll("combinational loop", "'back'", THIS_FILE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wire", "logic", "assign", "two words", "9lives", "a"})
  void keywordsAndTakenOrIllegalNamesAreRefused(String name) {
    assertThatThrownBy(() -> m.wire(name, Range.BIT)).hasMessageContainingAll(name, THIS_FILE);
  }

  @Test
  void aChildSeesItsParentOnlyThroughPorts() {
    Component child = m.child("child", "part", "A part.");
    assertThatThrownBy(() -> child.register("copy", a.range()).next(a))
        .hasMessageContaining(THIS_FILE);
    assertThatThrownBy(() -> child.primitive("SB_IO", "pad"))
        .hasMessageContaining("only the top module");
  }

  @Test
  void equalPartsShareAModuleAndTextInAHeaderStaysAComment() {
    for (String name : List.of("first", "second")) {
      Component child = m.child(name, "follower", "Follows.");
      m.output(name, child.output("y", child.input("x", a).reg("held")));
    }
    Verilog verilog = design.elaborate("example", "made by\nendmodule");

    assertThat(verilog.files()).containsOnlyKeys("tw_example.v", "tw_example_follower.v");
    assertThat(verilog.files().get("tw_example.v").lines().filter("endmodule"::equals)).hasSize(1);
  }

  private String text() {
    return design.elaborate("example", "").files().get("tw_example.v");
  }
}
