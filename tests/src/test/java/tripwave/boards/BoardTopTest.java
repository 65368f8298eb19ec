package tripwave.boards;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.board.Board;
import tripwave.rtl.internal.board.BoardBuild;
import tripwave.rtl.internal.board.BoardTop;
import tripwave.rtl.internal.board.Boards;
import tripwave.rtl.internal.synth.Resource;
import tripwave.rtl.internal.synth.Tool;
import tripwave.rtl.kld.KldCore;
import tripwave.support.Lint;

class BoardTopTest {
  private static final Tool VVP = new Tool("vvp", "-V", "iverilog", "icarus-verilog");

  /** Prints the ready LED, the alarm LED and the trigger. The host is silent throughout. */
  private static final String BENCH =
      """
      module bench;
        reg clk = 0;
        always #5 clk = !clk;
        `TOP top (`PINS);
        task look(input integer clocks);
          begin
            repeat (clocks) @(negedge clk);
            $display("%b%b%b", top.led_ready, top.led_alarm, top.trigger);
          end
        endtask
        initial begin
          look(6);
          look(400);
          top.lit_left = 5;
          look(10);
          force top.shell_alarm = 1;
          look(1);
          release top.shell_alarm;
          look(200);
          $finish;
        end
        reg perst_n = 0;
        initial #200 perst_n = 1;
      endmodule
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.board.Boards#names")
  void passesLintWithStandIns(String board) throws IOException {
    Lint.requireClean(BoardTop.of(Boards.named(board), "kld").simulated(), scratch);
  }

  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.board.Boards#names")
  void leavesResetByItselfAndShowsAnAlarmOfOneClock(String name) throws IOException {
    Board board = Boards.named(name);
    Verilog verilog = echo(name).simulated();
    List<String> pins = new ArrayList<>();
    for (Verilog.Port port : verilog.ports()) {
      if (port.direction() == Verilog.Direction.INPUT && port.width() == 1) {
        pins.add("." + port.name() + "(" + stimulus(port.name()) + ")");
      }
    }
    Files.writeString(scratch.resolve("bench.v"), BENCH);
    List<String> arguments = new ArrayList<>(List.of("-o", "bench", "bench.v"));
    arguments.addAll(0, List.of("-DTOP=" + verilog.top(), "-DPINS=" + String.join(",", pins)));
    arguments.addAll(verilog.writeTo(scratch));
    Tool.IVERILOG.run(scratch, scratch.resolve("iverilog.log"), arguments);

    // In reset; ready; the first blink over; the alarm; and its afterglow.
    assertThat(VVP.output("-n", scratch.resolve("bench").toString()).lines().limit(5))
        .containsExactlyElementsOf(
            board.ledsActiveLow()
                ? List.of("100", "000", "010", "011", "000")
                : List.of("010", "110", "100", "101", "110"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nexys-video", "litefury"})
  void artixTopsPassSynthXilinx(String board) throws IOException {
    assertThat(BoardBuild.start(echo(board), "", scratch).synthesise().cells())
        .hasEntrySatisfying(Resource.REGISTERS, count -> assertThat(count).isGreaterThan(500))
        .containsKey(Resource.BLOCK_RAM);
  }

  @ParameterizedTest
  @CsvSource({"icebreaker,36,65536", "hx8k,96,8192", "ulx3s,96,65536", "ecp5-ft2232h,96,65536"})
  void kldIsNoSlowerOrShorterThanPromised(String board, double megahertz, int period) {
    BoardTop top = BoardTop.of(Boards.named(board), "kld");
    assertThat(top.megahertz()).isGreaterThanOrEqualTo(megahertz);
    assertThat(((KldCore) top.core()).sizes().maxPeriod()).isGreaterThanOrEqualTo(period);
  }

  @Test
  void theXdmaScriptMakesTheModuleThatTheTopUses() throws IOException {
    BoardTop top = echo("litefury");
    BoardBuild.start(top, "", scratch);
    assertThat(scratch.resolve(top.name() + ".v")).content().contains("tw_xdma_ip u_xdma");
    assertThat(scratch.resolve(BoardBuild.VIVADO_SCRIPT))
        .content()
        .contains("-module_name tw_xdma_ip", "AXI_Stream", "GTPE2_CHANNEL_")
        .doesNotContain("tw_xdma_ip.v");
  }

  private static BoardTop echo(String board) {
    return BoardTop.of(Boards.named(board), "kld").withCore(new EchoCore());
  }

  private static String stimulus(String port) {
    return switch (port) {
      case "clk_in", "ft_clk", "pcie_clk_p" -> "clk";
      case "pcie_clk_n" -> "!clk";
      case "pcie_rst_n" -> "perst_n";
      default -> "1'b1";
    };
  }
}
