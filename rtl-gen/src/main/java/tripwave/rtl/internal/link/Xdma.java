package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import tripwave.protocol.Frames;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.internal.shell.Regrouper;
import tripwave.rtl.parts.Timer;

/**
 * A PCIe link through one pair of the XDMA core's AXI4-Stream channels, on that core's clock. It
 * moves a word each way on every clock, and up to four to a core with lanes.
 *
 * @param port the side for the shell
 * @param toHost for {@code s_axis_c2h}; {@code tlast} ends a transfer when no more words are near
 * @param toHostKeep its {@code tkeep}
 */
public record Xdma(WordPort port, Stream toHost, Value toHostKeep) {
  /** Longer than the gaps within and between frames that are sent together. */
  private static final int LINGER_CLOCKS = 16;

  /**
   * Builds the link.
   *
   * @param fromHost {@code m_axis_h2c}, of 64, 128, 256 or 512 bits; {@code tlast} is not needed
   * @param fromHostKeep its {@code tkeep}
   */
  public static Xdma build(Component parent, Stream fromHost, Value fromHostKeep) {
    int bits = fromHost.data().width();
    if (!List.of(64, 128, 256, 512).contains(bits) || fromHostKeep.width() != bits / 8) {
      throw new IllegalArgumentException(
          "an XDMA stream has 64, 128, 256 or 512 bits and a tkeep bit for each byte, not "
              + bits
              + " and "
              + fromHostKeep.width());
    }
    int lanes = bits / 32;
    WordPort.Socket socket = WordPort.Socket.in(parent);
    WordPort port =
        new WordPort(
            parent,
            itemWords -> {
              int group = Math.min(itemWords, Math.min(lanes, Frames.LARGEST_GROUP));
              return group > 1
                  ? Regrouper.of(parent, fromHost, wordsIn(fromHostKeep), group)
                  : narrow(parent, fromHost, fromHostKeep, lanes);
            },
            null,
            socket);

    Component m = parent.child("c2h", "xdma_c2h", "Gathers words into " + bits + "-bit beats.");
    Stream in = m.input("s_axis", socket.stream());
    Reg offered = m.flag("offered");
    Reg filled = m.register("filled", Range.unsigned(lanes), 0);
    Value full = filled.bit(lanes - 1).named("full");

    // A full beat waits too, since only what follows tells whether it is the last.
    Value paused = Timer.runningAfter(m, "lingering", in.valid(), LINGER_CLOCKS).not();
    Value leaves =
        offered.not().and(in.valid().mux(full, paused.and(filled.bit(0)))).named("leaves");
    in.ready().drive(full.and(offered).not());
    Value takes = in.fires().named("takes");
    filled.when(leaves, in.valid()).when(takes, filled.append(constant(1), 1).wrap(lanes));

    Value gathered = constant(0);
    Value keep = constant(0);
    Value kept = m.register("kept", filled.range(), 0).when(leaves, filled);
    for (int n = lanes - 1; n >= 0; n--) {
      Value isNext = n == 0 ? filled.bit(0).not().or(full) : filled.bit(n).not();
      Reg lane = m.register("lane" + n, Range.unsigned(32), 0).when(takes.and(isNext), in.data());
      gathered = gathered.append(lane, 32);
      keep = keep.append(kept.bit(n).mux(0xF, 0), 4);
    }
    Stream out =
        new Stream(
            m.register("beat", Range.unsigned(bits), 0).when(leaves, gathered),
            offered,
            m.wire("taken", Range.BIT),
            m.flag("is_last").when(leaves, in.valid().not()));
    offered.when(leaves, 1).when(out.ready(), 0);
    return new Xdma(port, m.output("m_axis", out), m.output("m_axis_tkeep", keep));
  }

  /** XDMA keeps the lowest bytes of a short beat. */
  private static Value wordsIn(Value keep) {
    Value words = constant(0);
    for (int low = 0; low < keep.width(); low += 4) {
      words = words.plus(keep.bits(low, 4).eq(0xF));
    }
    return words;
  }

  /** A transfer's last beat may be short. Part of a word is dropped, so each transfer realigns. */
  private static Stream narrow(Component parent, Stream beats, Value keep, int lanes) {
    Component m = parent.child("h2c", "xdma_h2c", "Splits beats into the words that they hold.");
    Stream in = m.input("s_axis", new Stream(beats.data(), beats.valid(), beats.ready()));
    Value bytes = m.input("s_axis_tkeep", keep);
    Value whole = constant(0);
    for (int n = lanes - 1; n >= 0; n--) {
      whole = whole.append(bytes.bits(4 * n, 4).eq(0xF), 1);
    }
    Reg words = m.register("words", in.data().range());
    Reg left = m.register("left", Range.unsigned(lanes), 0);
    Stream out = m.stream("word", words.wrap(32), left.bit(0));
    Value moves = out.ready().or(left.bit(0).not()).named("moves");
    Value loads = moves.and(left.floorShift(1).eq(0)).named("loads");
    words.when(loads, in.data()).when(moves, words.floorShift(32));
    left.when(loads, in.valid().gate(whole.named("whole"))).when(moves, left.floorShift(1));
    in.ready().drive(loads);
    return m.output("m_axis", out);
  }
}
