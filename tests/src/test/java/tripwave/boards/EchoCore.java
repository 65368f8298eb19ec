package tripwave.boards;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.Map;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

/** The least core there is, for when the rest of a board is the subject. It returns its input. */
public record EchoCore() implements Core {
  @Override
  public String name() {
    return "echo";
  }

  @Override
  public String description() {
    return "Returns each item. An odd one raises the alarm.";
  }

  @Override
  public Shape shape() {
    return new Shape(4, false, 1);
  }

  @Override
  public List<Field> fields() {
    return List.of();
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    in.items().ready().drive(constant(1));
    Value valid = in.items().valid().atStage(0).asValid().reg("valid");
    Value item = in.items().data().atStage(0).reg("item");
    return new Outputs(valid, item, constant(0), valid.and(item.bit(0)), Map.of());
  }
}
