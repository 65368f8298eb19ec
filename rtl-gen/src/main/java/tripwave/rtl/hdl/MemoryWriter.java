package tripwave.rtl.hdl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes memories in the shapes that synthesis tools recognise as block RAM. */
final class MemoryWriter {
  private static final int ENTRIES_PER_LINE = 10;

  /** Yosys takes time as the square of a block's length, so a long table gets many blocks. */
  private static final int ENTRIES_PER_BLOCK = 100;

  /** So many equal entries are shorter as a loop. */
  private static final int LEAST_RUN = 30;

  private final Memory memory;
  private final Signals signals;
  private final Expressions expressions;
  private final Layout layout;
  private final int width;

  MemoryWriter(Memory memory, Signals signals, Layout layout) {
    this.memory = memory;
    this.signals = signals;
    this.expressions = new Expressions(signals);
    this.layout = layout;
    this.width = memory.range.width();
  }

  void write() {
    if (memory.reads.isEmpty()) {
      return;
    }
    String style = memory.singlePort ? "(* ram_style = \"huge\" *) " : "(* no_rw_check *) ";
    layout.block(
        memory.order,
        (memory.write == null ? "" : style)
            + ModuleWriter.type("reg", width)
            + (" " + memory.name + " [0:" + (memory.depth - 1) + "];"));
    if (memory.contents != null) {
      layout.block(memory.order, table(memory.contents));
    }
    Memory.Port write = memory.write;
    int writeOrder = write == null ? 0 : write.order();
    if (write != null) {
      signals.writingFor(memory.name + "_write");
      String data = expressions.whole(write.data(), width);
      layout.block(writeOrder, edge(write) + guard(write) + word(write) + " <= " + data + ";");
    }
    memory.reads.forEach(read -> layout.block(Math.max(read.order(), writeOrder), read(read)));
  }

  private String table(long[] contents) {
    String index = signals.freeName(memory.name + "_n");
    List<String> lines = new ArrayList<>(List.of("integer " + index + ";"));
    for (int from = 0, to; from < contents.length; from = to) {
      int most = Math.min(contents.length, from + ENTRIES_PER_BLOCK);
      to = Math.min(most, endOfRun(contents, from));
      String entry = literal(contents[from]);
      if (to - from < LEAST_RUN) {
        while (to < most && endOfRun(contents, to) - to < LEAST_RUN) {
          to++;
        }
        String row = signals.freeName(memory.name.toUpperCase(Locale.ROOT) + "_FROM_" + from);
        lines.add(row(row, contents, from, to));
        entry = "%s[(%s - %s)*%s +: %4$s]".formatted(row, to - 1, index, width);
      }
      lines.add(
          "initial for (%1$s = %2$s; %1$s < %3$s; %1$s = %1$s + 1)\n  %4$s[%1$s] = %5$s;"
              .formatted(index, from, to, memory.name, entry));
    }
    return String.join("\n", lines);
  }

  private String row(String name, long[] contents, int from, int to) {
    StringBuilder text = new StringBuilder();
    text.append("localparam [%s*%s-1:0] %s = {".formatted(to - from, width, name));
    int perLine = width > 13 ? ENTRIES_PER_LINE - 1 - width / 20 : ENTRIES_PER_LINE;
    for (int n = from; n < to; n++) {
      text.append((n - from) % perLine == 0 ? "\n  " : " ")
          .append(literal(contents[n]))
          .append(n == to - 1 ? "};" : ",");
    }
    return text.toString();
  }

  private static int endOfRun(long[] contents, int from) {
    int end = from + 1;
    while (end < contents.length
        && end - from < ENTRIES_PER_BLOCK
        && contents[end] == contents[from]) {
      end++;
    }
    return end;
  }

  private String literal(long entry) {
    return Expressions.literal(BigInteger.valueOf(entry), width);
  }

  private String read(Memory.Port port) {
    String result = signals.nameOf(port.data());
    signals.writingFor(result);
    String head = edge(port) + guard(port);
    String fetch = result + " <= " + word(port) + ";";
    Memory.Port write = memory.write;
    if (write == null || memory.singlePort || write.clock() != port.clock()) {
      return head + fetch;
    }
    String writing = expressions.operand(write.enable(), 1);
    return """
        %sbegin
          %s
        `ifndef SYNTHESIS
          if (%s%s == %s) %s <= %s'bx;  // undefined in block RAM
        `endif
        end\
        """
        .formatted(
            head,
            fetch,
            writing.equals("1'b1") ? "" : writing + " && ",
            address(write),
            address(port),
            result,
            width);
  }

  private String edge(Memory.Port port) {
    return "always @(posedge " + expressions.whole(port.clock(), 1) + ") ";
  }

  private String guard(Memory.Port port) {
    return Definitions.guard(expressions.whole(port.enable(), 1));
  }

  private String word(Memory.Port port) {
    return memory.name + "[" + address(port) + "]";
  }

  /** Named, because some tools widen arithmetic inside an index. */
  private String address(Memory.Port port) {
    if (port.address().op != Op.SLICE || port.address().operands.get(0).name == null) {
      signals.keepNamed(port.address());
    }
    return expressions.operand(port.address(), memory.addressWidth());
  }
}
