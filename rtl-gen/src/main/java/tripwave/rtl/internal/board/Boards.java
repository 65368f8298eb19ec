package tripwave.rtl.internal.board;

import java.util.List;
import tripwave.model.SettingException;
import tripwave.rtl.internal.synth.Part;

/** The boards that there are. docs/boards.md shows how to add one. */
public final class Boards {
  private static final boolean LEDS_ACTIVE_LOW = true;
  private static final boolean LEDS_ACTIVE_HIGH = false;

  /** Every board, the smallest first. */
  public static final List<Board> ALL =
      List.of(
          new Board(
              "icebreaker",
              "iCEBreaker",
              List.of(Part.UP5K),
              new Pll(Pll.Kind.ICE40_PAD, 12),
              HostLink.Uart.DEFAULT,
              LEDS_ACTIVE_LOW,
              List.of()),
          new Board(
              "hx8k",
              "iCE40-HX8K breakout board",
              List.of(Part.HX8K),
              new Pll(Pll.Kind.ICE40_CORE, 12),
              HostLink.Uart.DEFAULT,
              LEDS_ACTIVE_HIGH,
              List.of()),
          new Board(
              "ulx3s",
              "ULX3S",
              List.of(Part.ECP5_85F, Part.ECP5_45F, Part.ECP5_25F, Part.ECP5_12F),
              new Pll(Pll.Kind.ECP5, 25),
              HostLink.Uart.DEFAULT,
              LEDS_ACTIVE_HIGH,
              List.of("-b", "ulx3s"),
              List.of("esp32_l2", "esp32_f1")),
          new Board(
              "ecp5-ft2232h",
              "ECP5 FT2232HQ board",
              List.of(Part.ECP5_25F),
              new Pll(Pll.Kind.ECP5, 24.576),
              new HostLink.Fifo(),
              LEDS_ACTIVE_HIGH,
              List.of("-b", "ulx3s")),
          new Board(
              "nexys-video",
              "Nexys Video",
              List.of(Part.artix7("xc7a200tsbg484-1")),
              new Pll(Pll.Kind.ARTIX7, 100),
              new HostLink.Fifo(),
              LEDS_ACTIVE_HIGH,
              List.of("-b", "nexysVideo")),
          new Board(
              "litefury",
              "LiteFury",
              List.of(Part.artix7("xc7a100tfgg484-2L"), Part.artix7("xc7a200tfbg484-2")),
              null,
              new HostLink.Pcie(),
              LEDS_ACTIVE_LOW,
              List.of("-c", "digilent_hs2", "--fpga-part", Board.PART, "-f")));

  private Boards() {}

  /** Returns the names of all boards. */
  public static List<String> names() {
    return ALL.stream().map(Board::name).toList();
  }

  /** Returns a board by its name in any letter case, or throws with the names that there are. */
  public static Board named(String name) {
    return ALL.stream()
        .filter(board -> board.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new SettingException(
                    "there is no board '%s'\nChoose from: %s."
                        .formatted(name, String.join(", ", names()))));
  }
}
