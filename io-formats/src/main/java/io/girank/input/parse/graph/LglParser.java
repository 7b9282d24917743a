package io.girank.input.parse.graph;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Large Graph Layout's format: {@code # SOURCE}, then {@code TARGET [WEIGHT]} on each
 * line.
 */
public final class LglParser extends LineGraphParser {
  private @Nullable Span source;

  public LglParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen++) {
      if (!lines.next()) {
        if (!output.rules().reversedLater()) {
          report.notice(
              "is read as links from each node with # to those below it; --undirected adds the reverse");
        }
        output.finish();
        return false;
      }
      if (words.first()) {
        readLine();
      }
    }
    return true;
  }

  private void readLine() {
    report.count(InputCounts.LINES, 1);
    if (!lines.valid()) {
      throw fault(Lines.INVALID);
    }
    if (words.initial() == '#') {
      source = Span.of(words.rest().substring(1).strip());
      if (source.length() > 0) {
        output.node(source, lines.number());
        return;
      }
    }
    if (source == null || source.length() == 0) {
      throw fault("expected # and a node; mend the line, or check --format");
    }
    Span target = Span.of(words.text());
    boolean weighs = words.next();
    double weight = weighs ? words.decimal() : 1;
    if (Double.isNaN(weight) || words.next()) {
      lines.reject("expected a node, and perhaps a weight");
    } else {
      output.sawWeight(weight);
      output.edge(source, target, true, weight, lines.number());
    }
  }
}
