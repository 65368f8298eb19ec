package tripwave.rtl.hdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the netlist: the bits under a {@link Value}, with no notion of stage. */
final class Net {
  /** One branch of a register's update; a null condition is the last resort. */
  record Update(@Nullable Net condition, Net value) {}

  final Op op;
  final Range range;

  /** Null for constants, which belong anywhere. */
  final @Nullable Body body;

  final List<Net> operands;
  final int order;

  @Nullable String name;
  String line = "";
  int lowBit;

  /** Where the last assignment to a wire or register stands, which is where it is written out. */
  int drivenOrder;

  final List<Update> updates = new ArrayList<>();
  @Nullable Net clockSignal;
  @Nullable Net resetSignal;
  @Nullable Net resetValue;
  boolean zeroAtPowerUp;
  boolean synchroniser;
  boolean isParameter;
  int stage = Value.NO_STAGE;

  /** For a port, its comment. */
  String meaning = "";

  /** For a slice that an {@code assume} made, what to say if the operand is outside its range. */
  @Nullable String assumption;

  /** For a register that the generator inserted to align operands, the net that it delays. */
  @Nullable Net delayOf;

  Net(Op op, Range range, @Nullable Body body, List<Net> operands) {
    this.op = op;
    this.range = range;
    this.body = body;
    this.operands = new ArrayList<>(operands);
    this.order = body == null ? 0 : body.add(this);
    this.drivenOrder = order;
  }

  int width() {
    return range.width();
  }

  Body home() {
    if (body == null) {
      throw HdlException.here("a constant belongs to no component, so it cannot be used like this");
    }
    return body;
  }

  String declaredName() {
    return Objects.requireNonNull(name);
  }

  /** Returns whether this net can be declared as the output that it drives. */
  boolean canBecomeAPort() {
    return switch (op) {
      case CONSTANT, INPUT, EXTERNAL -> false;
      case SLICE -> name != null;
      default -> !isParameter && !synchroniser;
    };
  }

  /** Returns the nets of the same module that this one reads. */
  List<Net> localInputs() {
    List<Net> inputs = new ArrayList<>();
    if (op != Op.INPUT && op != Op.FROM_CHILD) {
      inputs.addAll(operands);
    }
    for (Update update : updates) {
      if (update.condition() != null) {
        inputs.add(update.condition());
      }
      inputs.add(update.value());
    }
    for (Net control : new Net[] {clockSignal, resetSignal, resetValue}) {
      if (control != null) {
        inputs.add(control);
      }
    }
    return inputs;
  }
}
