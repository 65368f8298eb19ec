package tripwave.example;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.Map;
import tripwave.model.level.LevelMeter;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.level.FrontEnd;
import tripwave.rtl.parts.Counter;

/** The core of docs/adding-a-core.md. */
record LoudCore() implements Core {
  record Setting(String name, Spec spec) implements Register {}

  static final Register LIMIT =
      new Setting(
          "LIMIT", new Register.Spec(4, Register.Access.SETTING, "The highest quiet level."));

  @Override
  public String name() {
    return "loud";
  }

  @Override
  public String description() {
    return "Gives the position of each sample whose level is above a limit.";
  }

  @Override
  public Shape shape() {
    return new Shape(4, false, 1);
  }

  @Override
  public List<Field> fields() {
    return List.of(new Field(LIMIT, Range.upTo(LevelMeter.LEVELS - 1), LevelMeter.LEVELS - 1));
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    in.items().ready().drive(constant(1));
    Value valid = in.items().valid().atStage(0).asValid();
    Value level = FrontEnd.level(m, "meter", in.items().data().atStage(0), 16);
    Value loud = valid.and(level.gt(in.get(LIMIT))).reg("loud");
    Value position = Counter.of(m, "position", valid.delayedTo(loud.stage()), 31);
    return new Outputs(loud, position, constant(0), loud, Map.of());
  }
}
