package tripwave.rtl.bocd;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdWords;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Selector;
import tripwave.rtl.parts.SkidBuffer;
import tripwave.rtl.parts.Timer;

/** Deals the models among several lanes, by their low bits, and puts the results back in order. */
final class Lanes {
  private static final int RESULT_BITS = 32 * BocdWords.RESULT_WORDS;
  private static final int WAITING_ITEMS = 4;
  private static final int WAITING_RESULTS = 16;

  /** The passes that can be under way in a lane, at the smallest cap. */
  private static final int RESULTS_IN_FLIGHT = 8;

  private Lanes() {}

  static Lane of(
      Component m, BocdSizes sizes, int count, Stream items, Value room, Lane.Settings settings) {
    int laneBits = Integer.numberOfTrailingZeros(count);
    Stream in = SkidBuffer.of(m, "dealt", items);
    Value model = Fields.get(in.data(), BocdWords.ITEM_MODEL);
    Value wanted = model.wrap(laneBits).named("wanted_lane");
    Value item =
        new Fields()
            .put(BocdWords.ITEM_DATUM, Fields.get(in.data(), BocdWords.ITEM_DATUM))
            .put(BocdWords.ITEM_MODEL, model.floorShift(laneBits))
            .pack();

    // An item moves on every second clock at most, so each side can be a register from the lanes.
    Reg deals = m.flag("deals");
    Reg takes = m.flag("takes");
    Fifo turns = Fifo.collect(m, "turns", deals, wanted, 2 * WAITING_RESULTS * count, 1);
    in.ready().drive(deals);
    turns.out().ready().drive(takes);
    Value turn = turns.out().data();

    List<Value> rooms = new ArrayList<>();
    List<Stream> results = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      Component one = m.child("lane" + lane, "lane", "The models of one lane, between two queues.");
      Fifo waiting =
          Fifo.collect(
              one,
              "items",
              one.input("push", deals.and(wanted.eq(lane))),
              one.input("item", item),
              2 * WAITING_ITEMS,
              2);
      Wire hasRoom = one.wire("has_room", Range.BIT);
      Lane out =
          Lane.of(
              one,
              sizes,
              (sizes.models() + count - 1) / count,
              waiting.out(),
              hasRoom,
              one.input(settings));
      Fifo done =
          Fifo.collect(
              one,
              "results",
              out.done(),
              out.changed().append(out.result(), RESULT_BITS),
              WAITING_RESULTS,
              RESULTS_IN_FLIGHT);
      hasRoom.drive(done.room());
      rooms.add(one.output("room", waiting.room()));
      results.add(one.output("m_axis", done.out()));
      results.get(lane).ready().drive(takes.and(turn.eq(lane)));
    }
    deals.next(deals.not().and(in.valid()).and(turns.room()).and(wanted.select(rooms)));
    takes.next(
        takes
            .not()
            .and(room)
            .and(turns.out().valid())
            .and(turn.select(results.stream().map(Stream::valid).toList())));

    Value valid = takes.atStage(0).asValid();
    Value from = turn.atStage(0);
    Value word =
        Selector.select(
            m, "in_turn", from, results.stream().map(each -> each.data().atStage(0)).toList());
    Value named =
        Fields.get(word, BocdWords.MODEL).append(from, laneBits).wrap(BocdWords.MODEL.width());
    int above = BocdWords.MODEL.low() + BocdWords.MODEL.width();
    Value result =
        word.bits(above, RESULT_BITS - above)
            .append(named, BocdWords.MODEL.width())
            .append(word.wrap(BocdWords.MODEL.low()), BocdWords.MODEL.low());
    Value pending = in.valid().or(turns.out().valid()).asValid().reg("pending");
    return new Lane(
        valid.delayedTo(word.stage()),
        result,
        word.bit(RESULT_BITS),
        pending.or(Timer.runningAfter(m, "leaving", pending, word.stage() + 4)));
  }
}
