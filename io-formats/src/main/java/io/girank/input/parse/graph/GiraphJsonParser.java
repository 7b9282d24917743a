package io.girank.input.parse.graph;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.table.DecimalMark;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a vertex per line as Giraph's JSON formats write it: {@code [id, value, [[target, weight],
 * ...]]}. The value is not used. A line is handed over only once all of it is known to be right.
 */
public final class GiraphJsonParser extends LineGraphParser {
  private final JsonFactory factory = new JsonFactory();

  /** The line's vertex, then its targets. */
  private final List<String> ids = new ArrayList<>();

  private final DoubleList weights = new DoubleArrayList();

  public GiraphJsonParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen += 1 + weights.size()) {
      ids.clear();
      weights.clear();
      if (!lines.next()) {
        output.finish();
        return false;
      }
      if (words.first() && words.initial() != '#') {
        report.count(InputCounts.LINES, 1);
        readLine();
      }
    }
    return true;
  }

  private void readLine() throws IOException {
    if (!lines.valid()) {
      lines.reject(Lines.INVALID);
    } else if (!parses()) {
      lines.reject("expected [id, value, [[target, weight], ...]]");
    } else {
      Span source = Span.of(ids.get(0));
      output.node(source, lines.number());
      for (int edge = 0; edge < weights.size(); edge++) {
        double weight = weights.getDouble(edge);
        output.sawWeight(weight);
        output.edge(source, Span.of(ids.get(edge + 1)), true, weight, lines.number());
      }
    }
  }

  private boolean parses() throws IOException {
    try (JsonParser json = factory.createParser(lines.text())) {
      if (json.nextToken() != JsonToken.START_ARRAY
          || !id(json)
          || json.nextToken() == JsonToken.END_ARRAY
          || json.skipChildren().nextToken() != JsonToken.START_ARRAY) {
        return false;
      }
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (!json.isExpectedStartArrayToken() || !id(json) || !weight(json)) {
          return false;
        }
      }
      return json.nextToken() == JsonToken.END_ARRAY && json.nextToken() == null;
    } catch (JsonProcessingException e) {
      return false;
    }
  }

  private boolean id(JsonParser json) throws IOException {
    JsonToken token = json.nextToken();
    return (token == JsonToken.VALUE_NUMBER_INT || token == JsonToken.VALUE_STRING)
        && json.getTextLength() > 0
        && ids.add(json.getText());
  }

  /** The rest of an edge, whose weight may be left out. */
  private boolean weight(JsonParser json) throws IOException {
    if (json.nextToken() == JsonToken.END_ARRAY) {
      return weights.add(Double.NaN);
    }
    weights.add(DecimalMark.POINT.parse(Span.of(json.getText())));
    return json.currentToken().isScalarValue() && json.nextToken() == JsonToken.END_ARRAY;
  }
}
