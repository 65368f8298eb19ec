package tripwave.rtl.internal.kind;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import tripwave.model.SettingException;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.Field;
import tripwave.rtl.internal.synth.Part;

/** A core that ships, at any of its sizes. {@link CoreKinds} lists them all. */
public abstract class CoreKind {
  private final String name;
  private final List<Size> sizes;

  CoreKind(String name, Size... sizes) {
    this(name, List.of(sizes));
  }

  CoreKind(String name, List<Size> sizes) {
    this.name = name;
    this.sizes = sizes;
  }

  /** Makes the core, given the value of each size by its name. */
  abstract Core make(ToIntFunction<String> size);

  /** Returns what fits an FPGA. Throws a {@link SettingException} if nothing does. */
  public abstract Fit fit(Part part);

  /** Returns the name on the command line, which is also {@link Core#name}. */
  public final String name() {
    return name;
  }

  /** Returns what can be chosen at generation. */
  public final List<Size> sizes() {
    return sizes;
  }

  /** Returns the core at its standard sizes. */
  public final Core core() {
    return core(Map.of());
  }

  /** Returns the core with the given sizes, and the standard ones for the rest. */
  public final Core core(Map<String, Integer> given) {
    Map<String, Integer> all = new HashMap<>();
    sizes.forEach(size -> all.put(size.name(), size.standard()));
    String strange =
        given.keySet().stream()
            .filter(size -> !all.containsKey(size))
            .map(size -> "`" + size + "`")
            .collect(joining(" or "));
    if (!strange.isEmpty()) {
      throw new SettingException("the " + name + " core has no " + strange + "\nLeave it out.");
    }
    AdcSizes.requireAsked(given);
    all.putAll(given);
    return make(size -> Objects.requireNonNull(all.get(size), size));
  }

  /** Returns the core with the given sizes, and for the rest those that suit an FPGA. */
  public final Core core(Part part, Map<String, Integer> given) {
    Map<String, Integer> all = new TreeMap<>(fit(part).sizes());
    if (given.containsKey("adc") && sizes.stream().anyMatch(size -> size.name().equals("adc"))) {
      all.putAll(AdcSizes.on(part));
    }
    all.putAll(given);
    return core(all);
  }

  /** Returns the smallest core of each form that it takes, for proofs and quick checks. */
  public List<Core> smallest() {
    return List.of(core(leastSizes()));
  }

  /** Returns the registers from which a host learns the sizes of the core in a device. */
  public final List<Register> sizeRegisters() {
    return core().fields().stream()
        .map(Field::register)
        .filter(register -> register.spec().access() == Register.Access.CONSTANT)
        .toList();
  }

  /** Returns the least of each size, in a map that can be changed. */
  final Map<String, Integer> leastSizes() {
    return new HashMap<>(sizes.stream().collect(toMap(Size::name, Size::min)));
  }

  @Override
  public final String toString() {
    return name;
  }
}
