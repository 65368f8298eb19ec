package tripwave.rtl.core;

import java.util.Locale;
import tripwave.protocol.Register;

/** A core's AXI4-Lite registers, for people and for C. */
final class RegisterMap {
  private RegisterMap() {}

  static String markdown(Core core, String origin) {
    StringBuilder table = new StringBuilder("# Registers of tw_" + core.name() + "_axil\n\n");
    table.append(origin).append("\n\n");
    table.append(
        """
        Offsets are in bytes. Write whole words, and only values in the range.
        Writing a *setting* restarts the core, a *live* register takes effect in mid-stream,
        and an *action* is over when BUSY reads 0.

        | Offset | Name | Kind | Range | After reset | Meaning |
        |---|---|---|---|---|---|
        """);
    for (Field field : RegisteredCore.allFields(core)) {
      Register.Spec spec = field.register().spec();
      table.append(
          String.format(
              Locale.ROOT,
              "| 0x%02X | %s | %s | %s | %s | %s |\n",
              4 * spec.address(),
              field.register().name(),
              spec.access().name().toLowerCase(Locale.ROOT),
              spec.access() == Register.Access.CONSTANT ? "" : field.range(),
              spec.access() == Register.Access.STATUS ? "" : field.initial(),
              spec.meaning()));
    }
    return table.toString();
  }

  static String cHeader(Core core, String origin) {
    String prefix = "TW_" + core.name().toUpperCase(Locale.ROOT) + "_";
    StringBuilder header = new StringBuilder();
    header.append(
        """
        /* Byte offsets of the registers of tw_%s_axil. Access whole 32-bit words.
         * %s */
        #ifndef %3$sREGISTERS_H
        #define %3$sREGISTERS_H
        """
            .formatted(core.name(), origin, prefix));
    for (Field field : RegisteredCore.allFields(core)) {
      Register.Spec spec = field.register().spec();
      String name = prefix + field.register().name();
      header.append(
          "\n/* %s: %s */\n"
              .formatted(spec.access().name().toLowerCase(Locale.ROOT), spec.meaning()));
      header.append("#define %s_OFFSET 0x%02Xu\n".formatted(name, 4 * spec.address()));
      if (spec.access() == Register.Access.CONSTANT) {
        header.append("#define " + name + "_VALUE " + field.initial() + "u\n");
      } else if (spec.access().isWritable()) {
        header.append("#define " + name + "_MIN " + field.range().min() + "u\n");
        header.append("#define " + name + "_MAX " + field.range().max() + "u\n");
        header.append("#define " + name + "_RESET " + field.initial() + "u\n");
      }
    }
    return header.append("\n#endif\n").toString();
  }
}
