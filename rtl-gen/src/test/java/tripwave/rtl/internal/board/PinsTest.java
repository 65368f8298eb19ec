package tripwave.rtl.internal.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tripwave.rtl.internal.kind.CoreKinds;

class PinsTest {
  @ParameterizedTest
  @MethodSource("tripwave.rtl.internal.board.Boards#names")
  void everyPortHasAPinOfItsOwn(String name) {
    Board board = Boards.named(name);
    for (String core : CoreKinds.names()) {
      assertThat(problems(board, core, board.constraints())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"hx8k,B16,J3", "ulx3s,B11,G2", "nexys-video,AB22,R4"})
  void findsFaultsInEachFormat(String name, String triggerPin, String clockPin) {
    Board board = Boards.named(name);
    String text = board.constraints();
    assertThat(problems(board, "ica", text.replace(triggerPin, clockPin)))
        .containsExactly("pin " + clockPin + " is given to both clk_in and trigger");
    assertThat(problems(board, "ica", text.replaceAll("(?m)^(?=.*trigger)", "# ")))
        .containsExactly("trigger has no pin");
    assertThat(problems(board, "ica", text.replace("trigger", "scope")))
        .containsExactly("there is no port scope", "trigger has no pin");
    assertThat(problems(board, "ica", text.replace("trigger", "led_alarm")))
        .containsExactly("led_alarm has two pins", "trigger has no pin");
  }

  private static List<String> problems(Board board, String core, String constraints) {
    return Pins.problems(BoardTop.of(board, core).verilog("").ports(), board.family(), constraints);
  }
}
