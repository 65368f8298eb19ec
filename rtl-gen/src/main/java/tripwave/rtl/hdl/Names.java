package tripwave.rtl.hdl;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names in one module: legal, unique, and no keyword of Verilog or SystemVerilog. */
final class Names {
  private static final Pattern LEGAL = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  // SystemVerilog's too, since most tools read .v files as that.
  private static final Set<String> KEYWORDS =
      Set.of(
          """
          accept_on alias always always_comb always_ff always_latch and assert assign assume \
          automatic before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex \
          casez cell chandle checker class clocking cmos config const constraint context continue \
          cover covergroup coverpoint cross deassign default defparam design disable dist do edge \
          else end endcase endchecker endclass endclocking endconfig endfunction endgenerate \
          endgroup endinterface endmodule endpackage endprimitive endprogram endproperty \
          endsequence endspecify endtable endtask enum event eventually expect export extends \
          extern final first_match for force foreach forever fork forkjoin function generate \
          genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies \
          import incdir include initial inout input inside instance int integer interconnect \
          interface intersect join join_any join_none large let liblist library local localparam \
          logic longint macromodule mailbox matches medium modport module nand negedge nettype new \
          nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed \
          parameter pmos posedge primitive priority process program property protected pull0 pull1 \
          pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase \
          randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos \
          rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with \
          scalared semaphore sequence shortint shortreal showcancelled signed small soft solve \
          specify specparam static string strong strong0 strong1 struct super supply0 supply1 \
          sync_accept_on sync_reject_on table tagged task this throughout time timeprecision \
          timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef union \
          unique unique0 unsigned until until_with untyped use uwire var vectored virtual void \
          wait wait_order wand weak weak0 weak1 while wildcard wire with within wor wreal xnor xor\
          """
              .split(" ", -1));

  private final Map<String, String> lines = new HashMap<>();

  static void requireLegal(String name) {
    if (!LEGAL.matcher(name).matches()) {
      throw HdlException.here("'" + name + "' is not a legal Verilog name");
    }
    if (KEYWORDS.contains(name)) {
      throw HdlException.here("'" + name + "' is a Verilog keyword");
    }
  }

  /** Takes a name that the designer chose, and returns the line that chose it. */
  String claim(String name) {
    requireLegal(name);
    String line = HdlException.callerLine();
    String earlier = lines.putIfAbsent(name, line);
    if (earlier != null) {
      throw new HdlException("'" + name + "' is named twice: " + earlier + " and " + line);
    }
    return line;
  }

  /** Takes the free name nearest to one that the generator made up. */
  String claimLike(String wish) {
    String name = wish;
    for (int n = 2; lines.putIfAbsent(name, "the generator") != null; n++) {
      name = wish + "_" + n;
    }
    return name;
  }

  void release(String name) {
    lines.remove(name);
  }

  boolean isFree(String name) {
    return LEGAL.matcher(name).matches() && !KEYWORDS.contains(name) && !lines.containsKey(name);
  }

  Names copy() {
    Names copy = new Names();
    copy.lines.putAll(lines);
    return copy;
  }
}
