package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.Locale;

/** Writes memories in the shapes that synthesis tools recognise as block RAM. */
final class MemoryWriter {
  private static final int ENTRIES_PER_LINE = 3;

  /** Yosys takes time as the square of a block's length, so a long table gets many blocks. */
  private static final int ENTRIES_PER_BLOCK = 32 * ENTRIES_PER_LINE;

  private final Memory memory;
  private final Expressions expressions;

  MemoryWriter(Memory memory, Expressions expressions) {
    this.memory = memory;
    this.expressions = expressions;
  }

  String declaration() {
    StringBuilder text = new StringBuilder();
    if (memory.write != null) {
      text.append(memory.singlePort ? "(* ram_style = \"huge\" *)\n" : "(* no_rw_check *)\n");
    }
    text.append(
        String.format(
            Locale.ROOT,
            "reg %s%s [0:%d];",
            ModuleWriter.vector(memory.range.width()),
            memory.name,
            memory.depth - 1));
    long[] contents = memory.contents;
    if (contents != null) {
      text.append("\ninitial begin");
      for (int n = 0; n < contents.length; n++) {
        if (n > 0 && n % ENTRIES_PER_BLOCK == 0) {
          text.append("\nend\ninitial begin");
        }
        text.append(n % ENTRIES_PER_LINE == 0 ? "\n  " : " ")
            .append(memory.name + "[" + n + "] = ")
            .append(Expressions.literal(BigInteger.valueOf(contents[n]), memory.range.width()))
            .append(';');
      }
      text.append("\nend");
    }
    return text.toString();
  }

  String write(Memory.Port port) {
    expressions.writingFor(memory.name + "_write");
    return "always @(posedge %s)\n  %s%s <= %s;"
        .formatted(
            expressions.whole(port.clock(), 1),
            guard(port),
            word(port),
            expressions.whole(port.data(), memory.range.width()));
  }

  String read(Memory.Port port) {
    String result = expressions.nameOf(port.data());
    expressions.writingFor(result);
    String text = "always @(posedge " + expressions.whole(port.clock(), 1) + ")";
    Memory.Port write = memory.write;
    if (write == null || memory.singlePort || write.clock() != port.clock()) {
      return text + "\n  " + guard(port) + result + " <= " + word(port) + ";";
    }
    return """
        %s %sbegin
          %s <= %s;
        `ifndef SYNTHESIS
          if ((%s) && (%s) == (%s)) %s <= %s'bx;  // undefined in block RAM
        `endif
        end\
        """
        .formatted(
            text,
            guard(port),
            result,
            word(port),
            expressions.whole(write.enable(), 1),
            address(write),
            address(port),
            result,
            memory.range.width());
  }

  private String guard(Memory.Port port) {
    String enable = expressions.whole(port.enable(), 1);
    return enable.equals("1'b1") ? "" : "if (" + enable + ") ";
  }

  private String word(Memory.Port port) {
    return memory.name + "[" + address(port) + "]";
  }

  /** Named, because some tools widen arithmetic inside an index. */
  private String address(Memory.Port port) {
    if (port.address().op != Op.CONSTANT) {
      expressions.nameOf(port.address());
    }
    return expressions.whole(port.address(), memory.addressWidth());
  }
}
