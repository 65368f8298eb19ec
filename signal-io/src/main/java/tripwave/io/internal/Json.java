package tripwave.io.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import tripwave.io.InputException;

/** JSON as people and scripts write it: with comments, trailing commas and NaN. */
public final class Json {
  /** Keeps each number as it was written, so that metadata survives a rewrite. */
  public static final ObjectMapper MAPPER = mapper(-1);

  private Json() {}

  /** Like {@link #MAPPER}, but refuses a document of more tokens, unless that is negative. */
  public static ObjectMapper mapper(long mostTokens) {
    var limits = StreamReadConstraints.builder().maxTokenCount(mostTokens).build();
    return JsonMapper.builder(JsonFactory.builder().streamReadConstraints(limits).build())
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
            JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .build();
  }

  /** Words a syntax error. */
  public static InputException malformed(String file, JsonProcessingException failure) {
    JsonLocation where = failure.getLocation();
    String reason =
        String.valueOf(failure.getOriginalMessage()).replaceFirst("(?s)(: | \\().*", "");
    return new InputException(
        file,
        where == null ? "as JSON" : "line " + where.getLineNr() + ", column " + where.getColumnNr(),
        "not valid JSON (" + reason + ")",
        reason.startsWith("Invalid UTF-8")
            ? "Save it as UTF-8 or, if it is a table, give its `encoding`."
            : "Correct the file there.");
  }
}
