package tripwave.rtl.core;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import tripwave.protocol.BitField;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.Register;
import tripwave.protocol.RegisterWrite;
import tripwave.protocol.WrapperRegister;

/** A core's AXI4-Lite registers, for people and for C. */
final class RegisterMap {
  private RegisterMap() {}

  static String markdown(Packaging packaging, String origin) {
    StringBuilder table = new StringBuilder("# Registers of " + packaging.name() + "_axil\n\n");
    table.append(origin).append("\n\n");
    table.append(
        """
        Offsets are in bytes. A value out of range is refused with SLVERR. Writing a *setting* restarts
        the core, a *live* register takes effect in mid-stream, and an *action* is answered when it is over.

        | Offset | Name | Kind | Range | After reset | Meaning |
        |---|---|---|---|---|---|
        """);
    for (Field field : packaging.fields()) {
      Register.Spec spec = field.register().spec();
      table.append(
          String.format(
              Locale.ROOT,
              "| 0x%02X | %s | %s | %s | %s | %s |\n",
              4 * spec.address(),
              field.register().name(),
              kind(field),
              spec.access() == Register.Access.CONSTANT ? "" : field.range(),
              spec.access() == Register.Access.STATUS ? "" : initial(field),
              spec.meaning()));
    }
    return table.toString();
  }

  static String cHeader(Packaging packaging, String origin) {
    String prefix = prefix(packaging);
    StringBuilder header = new StringBuilder();
    header.append(
        """
        /* Byte offsets of the registers of %s_axil, and the fields of its results.
         * %s */
        #ifndef %3$sREGISTERS_H
        #define %3$sREGISTERS_H
        """
            .formatted(packaging.name(), origin, prefix));
    for (Field field : packaging.fields()) {
      Register.Spec spec = field.register().spec();
      String name = prefix + field.register().name();
      header.append("\n/* %s: %s */\n".formatted(kind(field), spec.meaning()));
      header.append("#define %s_OFFSET 0x%02Xu\n".formatted(name, 4 * spec.address()));
      if (spec.access() == Register.Access.CONSTANT) {
        header.append("#define " + name + "_VALUE " + initial(field) + "u\n");
      } else if (spec.access().isWritable()) {
        header.append("#define " + name + "_MIN " + field.range().min() + "u\n");
        header.append("#define " + name + "_MAX " + field.range().max() + "u\n");
        header.append("#define " + name + "_RESET " + field.initial() + "u\n");
      }
    }
    header.append("\n/* The bits of FLAGS. */\n");
    BitField.declaredIn(WrapperRegister.class)
        .forEach(
            (name, bit) -> header.append("#define " + prefix + name + " " + bit.place(1) + "u\n"));
    header.append(
        "\n/* Each field's lowest bit and width, in a record of 32-bit words with the lowest first. */\n");
    packaging.core().resultFields().entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().low()))
        .forEach(
            entry ->
                header.append(
                    String.format(
                        Locale.ROOT,
                        "#define %sRESULT_%s_LOW %du\n#define %1$sRESULT_%2$s_BITS %du\n",
                        prefix,
                        entry.getKey(),
                        entry.getValue().low(),
                        entry.getValue().width())));
    return header.append("\n#endif\n").toString();
  }

  static String presetInC(Packaging packaging, String origin) {
    StringBuilder rows = new StringBuilder();
    for (RegisterWrite write : packaging.preset()) {
      rows.append(
          "    {0x%02Xu, %su}, /* %s */\n"
              .formatted(
                  4 * write.register().spec().address(),
                  Integer.toUnsignedString(write.value()),
                  write.register().name()));
    }
    return """
        /* The profile as writes to %1$s_axil: a byte offset and a value, in order.
         * %2$s */
        #ifndef %3$sPROFILE_H
        #define %3$sPROFILE_H

        #include <stdint.h>

        #define %3$sPROFILE_WRITES %4$su

        static const uint32_t %1$s_profile[%3$sPROFILE_WRITES][2] = {
        %5$s};

        #endif
        """
        .formatted(packaging.name(), origin, prefix(packaging), packaging.preset().size(), rows);
  }

  static String presetAsList(Packaging packaging, String origin) {
    return "# Byte offset, value and register, in order.\n# "
        + origin
        + "\n"
        + packaging.preset().stream()
            .map(
                write ->
                    "0x%02X 0x%08X %s\n"
                        .formatted(
                            4 * write.register().spec().address(),
                            write.value(),
                            write.register().name()))
            .collect(Collectors.joining());
  }

  private static String prefix(Packaging packaging) {
    return packaging.name().toUpperCase(Locale.ROOT) + "_";
  }

  private static String kind(Field field) {
    return field.access().name().toLowerCase(Locale.ROOT);
  }

  private static String initial(Field field) {
    return field.register() == CoreRegister.CORE
        ? "0x%X".formatted(field.initial())
        : Long.toString(field.initial());
  }
}
