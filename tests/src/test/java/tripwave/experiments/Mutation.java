package tripwave.experiments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One wrong operator, constant or condition in generated Verilog.
 *
 * @param start where the expression that holds it starts in the file
 * @param end where that expression ends
 * @param mutated the whole expression with the fault in it
 */
record Mutation(String file, int start, int end, String mutated) {
  private static final Pattern EXPRESSION =
      Pattern.compile(
          "(?m)^ +(?:always @\\(posedge \\w+\\) )?(?:else )?(?:if \\((?<condition>.*)\\) )?"
              + "(?:(?:assign |wire (?:\\[\\S+] )?|\\S+: )\\w+ =|\\w+(?:\\[.*])? <=)\\s(?<value>[^;]+);");
  private static final Pattern TOKEN =
      Pattern.compile("(?<= )(?:[-+&|^<]|[=!<]=)(?=\\s)|~|(\\d+)'([bdh])(\\p{XDigit}+)");
  private static final Map<String, String> SWAPS =
      Map.of(
          "+", "-", "-", "+", "&", "|", "|", "&", "^", "|", "==", "!=", "!=", "==", "<", "<=", "<=",
          "<", "~", "");

  /** Returns every mutation of a file. It leaves tables in memory, and the sink of unused bits. */
  static List<Mutation> allIn(String file, String text) {
    List<Mutation> all = new ArrayList<>();
    for (Matcher statement = EXPRESSION.matcher(text); statement.find(); ) {
      for (String part : List.of("condition", "value")) {
        String original = statement.group(part);
        if (original == null || statement.group().contains("wire unused_bits")) {
          continue;
        }
        int start = statement.start(part);
        int end = statement.end(part);
        if (part.equals("condition") && !original.equals("rst")) {
          all.add(new Mutation(file, start, end, "1'b1"));
        }
        for (Matcher token = TOKEN.matcher(original); token.find(); ) {
          String mutated =
              original.substring(0, token.start()) + swap(token) + original.substring(token.end());
          all.add(new Mutation(file, start, end, mutated));
        }
      }
    }
    return all;
  }

  /** Returns the place and the change, for a person. */
  String describe(String text) {
    int lineStart = text.lastIndexOf('\n', start) + 1;
    String line = text.substring(lineStart, text.indexOf(';', end));
    return "%s: %s  =>  %s".formatted(file, line, mutated).replaceAll("\\s*\n\\s*| {3,}", " ");
  }

  private static String swap(MatchResult token) {
    if (token.group(1) == null) {
      return SWAPS.get(token.group());
    }
    int radix = Map.of("b", 2, "d", 10, "h", 16).get(token.group(2));
    BigInteger flipped = new BigInteger(token.group(3), radix).flipBit(0);
    return token.group(1) + "'" + token.group(2) + flipped.toString(radix);
  }
}
