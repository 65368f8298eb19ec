package tripwave.rtl.internal.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.internal.synth.Tool;

/** Reads the parameters back from the Verilog, and holds them to the vendors' formulas. */
class PllTest {
  private static final Tool ICEPLL = new Tool("icepll", "-h", "fpga-icestorm", "icestorm");

  @ParameterizedTest
  @CsvSource({"12,36", "12,96", "12,17", "12,50", "12,250", "16,100", "25,101", "48,70", "100,133"})
  void ice40AgreesWithIcepll(double input, double wanted) {
    Pll pll = new Pll(Pll.Kind.ICE40_CORE, input);
    String theirs = ICEPLL.output("-i", "" + input, "-o", "" + wanted);
    String ours = verilog(pll, wanted);
    assertThat(pll.nearest(wanted))
        .isCloseTo(number(theirs, "([\\d.]+) MHz \\(achieved"), within(1e-3));
    for (String name : new String[] {"DIVR", "DIVF", "DIVQ", "FILTER_RANGE"}) {
      assertThat(parameter(ours, name)).as(name).isEqualTo(number(theirs, name + ": +(\\d+)"));
    }
  }

  @ParameterizedTest
  @CsvSource({"25", "24.576", "12", "100"})
  void ecp5KeepsToItsLimits(double input) {
    Pll pll = new Pll(Pll.Kind.ECP5, input);
    for (double wanted = 60; wanted <= 390; wanted += 11) {
      String text = verilog(pll, wanted);
      double detector = input / parameter(text, "CLKI_DIV");
      double output = detector * parameter(text, "CLKFB_DIV");
      assertThat(detector).isBetween(10.0, 400.0);
      assertThat(output * parameter(text, "CLKOP_DIV")).isBetween(400.0, 800.0);
      assertThat(output).isCloseTo(pll.nearest(wanted), within(1e-9));
      assertThat(output).isCloseTo(wanted, within(6.25));
      assertThat(text).contains("(* ICP_CURRENT = \"12\" *)", "(* LPF_RESISTOR = \"8\" *)");
    }
  }

  @ParameterizedTest
  @CsvSource({"100", "60", "200"})
  void artixKeepsToItsLimits(double input) {
    Pll pll = new Pll(Pll.Kind.ARTIX7, input);
    for (double wanted = 20; wanted <= 400; wanted += 19) {
      String text = verilog(pll, wanted);
      double detector = input / parameter(text, "DIVCLK_DIVIDE");
      double vco = detector * parameter(text, "CLKFBOUT_MULT");
      assertThat(detector).isBetween(19.0, 450.0);
      assertThat(parameter(text, "CLKFBOUT_MULT")).isBetween(2.0, 64.0);
      assertThat(vco).isBetween(800.0, 1600.0);
      assertThat(vco / parameter(text, "CLKOUT0_DIVIDE"))
          .isCloseTo(pll.nearest(wanted), within(1e-9))
          .isCloseTo(wanted, within(wanted / 100));
    }
  }

  @Test
  void refusesWhatItCannotMake() {
    Pll pll = new Pll(Pll.Kind.ICE40_PAD, 12);
    for (double wanted : new double[] {-36, 0, 5, 400}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> pll.nearest(wanted))
          .withMessageContaining("The nearest is");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Pll(Pll.Kind.ARTIX7, 12).nearest(100))
        .withMessageContaining("cannot run from 12 MHz");
  }

  private static String verilog(Pll pll, double wanted) {
    Design design = new Design(Fabric.LOGIC_ONLY);
    Component top = design.outside().child("top", "top", "");
    Value input = top.pin("crystal", Range.BIT);
    top.output("fast", PllBlock.build(top, "pll", pll, wanted, input, Value.constant(0)).clock());
    return String.join("", design.elaborate("top", "").files().values());
  }

  private static double parameter(String verilog, String name) {
    return number(verilog, "\\." + name + "\\((?:\\d+'d)?(\\d+)\\)");
  }

  private static double number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
    return Double.parseDouble(found.group(1));
  }
}
