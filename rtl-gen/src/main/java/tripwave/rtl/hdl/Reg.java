package tripwave.rtl.hdl;

import org.jspecify.annotations.Nullable;

/**
 * A register that holds state. Of its updates, the first whose condition holds wins; with none, it
 * keeps its value. In a pipeline it shows the state that the item at its stage finds.
 */
public final class Reg extends Value {
  private @Nullable String lastResortLine;

  Reg(Net net, Clock clock, int stage) {
    super(net, clock, stage, false);
  }

  /** Adds an update. */
  public Reg when(Value condition, Value next) {
    return update(condition.assignableTo(this, Range.BIT), next);
  }

  /** Adds an update. */
  public Reg when(Value condition, long next) {
    return when(condition, constant(next));
  }

  /** Adds the update for every clock on which no earlier one applies. */
  public Reg next(Value next) {
    update(null, next);
    lastResortLine = HdlException.callerLine();
    return this;
  }

  /** Returns the state that the item at this register's stage leaves behind, one stage later. */
  public Value after() {
    if (stage() == NO_STAGE) {
      throw HdlException.here("'" + net.name + "' is in no pipeline");
    }
    return atStage(stage() + 1);
  }

  /** Makes configuration of the FPGA clear this register. It is for making the first reset. */
  public Reg zeroAtPowerUp() {
    net.zeroAtPowerUp = true;
    return this;
  }

  private Reg update(@Nullable Net condition, Value next) {
    if (lastResortLine != null) {
      throw new HdlException(
          "'%s' has two drivers: %s and %s"
              .formatted(net.name, lastResortLine, HdlException.callerLine()));
    }
    net.updates.add(new Net.Update(condition, next.assignableTo(this, range())));
    net.drivenOrder = net.home().tick();
    return this;
  }
}
