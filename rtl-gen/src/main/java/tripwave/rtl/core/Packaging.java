package tripwave.rtl.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import tripwave.model.SettingException;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.protocol.WrapperRegister;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Range;

/**
 * A core as someone's design is to hold it.
 *
 * @param name what its modules and files start with
 * @param extras what its wrapper has beyond the usual
 * @param preset what the core is to start with. Settings become reset values, and the wrapper
 *     carries out any actions after each reset.
 */
public record Packaging(Core core, String name, Set<Extra> extras, List<RegisterWrite> preset) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*");
  private static final int LONGEST_NAME = 40;

  /** Validates the name, the extras and the preset. */
  public Packaging {
    if (name.length() > LONGEST_NAME
        || !NAME.matcher(name).matches()
        || !Design.isLegalName(name)) {
      throw new SettingException(
          "`name` must be up to %d letters, digits and single underscores, starting with a letter, and no Verilog keyword, got '%s'\nTry rx0."
              .formatted(LONGEST_NAME, name));
    }
    if (extras.containsAll(Set.of(Extra.TLAST, Extra.RESULT_REGISTER))) {
      throw new SettingException(
          "`tlast` is for a stream of results, which `resultRegister` replaces\nGive one of them.");
    }
    if (extras.contains(Extra.MAILBOX)
        && (!preset.isEmpty() || !Set.of(Extra.MAILBOX, Extra.RESET_LOW).containsAll(extras))) {
      throw new SettingException(
          "a host sets up a core behind a `mailbox`, and reads its results there\nOf the wrapper's options, give only `resetLow` and `name`.");
    }
    extras = Set.copyOf(extras);
    preset = List.copyOf(preset);
    for (RegisterWrite write : preset) {
      long value = Integer.toUnsignedLong(write.value());
      if (core.fields().stream()
          .noneMatch(
              field ->
                  field.register().equals(write.register())
                      && field.range().contains(Range.of(value, value)))) {
        throw new SettingException(
            "this core's %s cannot hold %d\nGenerate a larger core."
                .formatted(write.register().name(), value));
      }
    }
  }

  /** Returns a core under its usual name, with nothing added. */
  public static Packaging of(Core core) {
    return new Packaging(core, "tw_" + core.name(), Set.of(), List.of());
  }

  /** Tells whether the wrapper has an extra. */
  public boolean has(Extra extra) {
    return extras.contains(extra);
  }

  /** Returns every register behind AXI4-Lite, with its value after reset. */
  List<Field> fields() {
    List<Field> fields = RegisteredCore.allFields(core, ownFields());
    fields.addAll(wrapperFields());
    return fields;
  }

  /** Returns the core's own registers, with the preset's values. */
  List<Field> ownFields() {
    Map<Register, Long> values = new HashMap<>();
    preset.stream()
        .filter(write -> !isAction(write))
        .forEach(write -> values.put(write.register(), Integer.toUnsignedLong(write.value())));
    return core.fields().stream()
        .map(
            field ->
                new Field(
                    field.register(),
                    field.range(),
                    values.getOrDefault(field.register(), field.initial())))
        .toList();
  }

  List<Field> wrapperFields() {
    Range flags = Range.unsigned(WrapperRegister.FLAG_RESULT.low() + 1);
    List<Field> fields = new ArrayList<>();
    fields.add(new Field(WrapperRegister.FLAGS, Range.unsigned(32), 0));
    fields.add(Field.status(WrapperRegister.HELD, Range.unsigned(32)));
    if (has(Extra.INTERRUPT)) {
      fields.add(
          new Field(WrapperRegister.INTERRUPT_ON, flags, WrapperRegister.FLAG_ALARM.place(1)));
    }
    if (has(Extra.TLAST)) {
      fields.add(new Field(WrapperRegister.FRAME, Range.of(1, 1 << 16), core.resultsPerFrame()));
    }
    if (has(Extra.RESULT_REGISTER)) {
      fields.add(Field.status(WrapperRegister.WAITING, Range.BIT));
      fields.add(Field.status(WrapperRegister.RESULT, Range.unsigned(32)));
    }
    return fields;
  }

  List<RegisterWrite> actions() {
    return preset.stream().filter(Packaging::isAction).toList();
  }

  private static boolean isAction(RegisterWrite write) {
    return write.register().spec().access() == Register.Access.ACTION;
  }
}
