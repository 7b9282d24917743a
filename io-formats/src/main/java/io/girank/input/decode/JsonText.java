package io.girank.input.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** Opens JSON as programs and people write it: with Python's NaN, comments and trailing commas. */
public final class JsonText {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(
                  JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                  JsonReadFeature.ALLOW_JAVA_COMMENTS,
                  JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
              .build());

  private JsonText() {}

  public static JsonParser open(LineReader text) throws IOException {
    return MAPPER.createParser(text);
  }

  /** The reason to give for a fault in the syntax. */
  public static String reason(JsonProcessingException e) {
    String cause =
        String.valueOf(e.getOriginalMessage())
            .replaceFirst("(?s)[:(] ?(was |expected |for |start |from |not recog).*", "");
    return e instanceof JsonEOFException
        ? "the JSON ends early; check that the file is whole"
        : "not valid JSON (" + Excerpt.of(cause.strip()) + "); mend it, or export it again";
  }
}
