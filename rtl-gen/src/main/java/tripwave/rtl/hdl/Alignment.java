package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operands brought to one stage, once they are known to share a module and a clock. */
record Alignment(@Nullable Body body, @Nullable Clock clock, int stage, List<Net> nets) {
  static Alignment of(List<Value> operands) {
    Body body = null;
    Clock clock = null;
    int stage = Value.NO_STAGE;
    for (Value operand : operands) {
      body = body == null ? operand.net.body : body;
      if (body != null) {
        body.requireOwns(operand.net);
      }
      Clock.requireSame(clock, operand.clock);
      clock = clock == null ? operand.clock : clock;
      stage = Math.max(stage, operand.placing);
    }
    List<Net> nets = new ArrayList<>();
    for (Value operand : operands) {
      nets.add(operand.delayedTo(stage).net);
    }
    return new Alignment(body, clock, stage, nets);
  }

  boolean isStaged() {
    return stage > Value.UNPLACED;
  }

  /** Applies an operator. A result that can only be one number is that constant. */
  static Value apply(Op op, Range range, List<Value> operands) {
    if (range.isSingle()) {
      return Value.constant(range.min());
    }
    Alignment aligned = of(operands);
    if (aligned.body == null) {
      throw new IllegalStateException(op + " of constants was not folded");
    }
    Net net = new Net(op, range, aligned.body, aligned.nets);
    boolean valid =
        switch (op) {
          case AND -> operands.stream().anyMatch(operand -> operand.valid);
          case OR -> operands.stream().allMatch(operand -> operand.valid);
          default -> false;
        };
    return new Value(net, aligned.clock, aligned.stage, valid && range.equals(Range.BIT));
  }
}
