package tripwave.rtl.internal.kind;

import java.util.List;
import java.util.Optional;
import tripwave.model.SettingException;

/** Every core that ships. */
public final class CoreKinds {
  private static final List<CoreKind> ALL =
      List.of(new KldKind(), new IcaKind(), new BocdKind(), new FftKind(), new MonitorKind());

  private CoreKinds() {}

  /** Returns them in the order that the help lists. */
  public static List<CoreKind> all() {
    return ALL;
  }

  /** Returns their names. */
  public static List<String> names() {
    return ALL.stream().map(CoreKind::name).toList();
  }

  /** Returns the core of a name in any letter case, if this release has it. */
  public static Optional<CoreKind> find(String name) {
    return ALL.stream().filter(kind -> kind.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Likewise, but throws a {@link SettingException} if it has not. */
  public static CoreKind named(String name) {
    String choices = "\nChoose from: " + String.join(", ", names()) + ".";
    return find(name)
        .orElseThrow(() -> new SettingException("there is no core '" + name + "'" + choices));
  }
}
