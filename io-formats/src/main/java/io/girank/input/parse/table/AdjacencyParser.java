package io.girank.input.parse.table;

import io.girank.input.recognise.RowMeaning;
import java.io.IOException;

/** Reads a node per row, followed by its targets. */
public final class AdjacencyParser extends LinkTableParser {

  public AdjacencyParser(Input in) {
    super(in);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen += rows.size()) {
      if (!rows.next()) {
        return false;
      }
      if (rows.name(0, source).length() == 0) {
        rows.reject("expected a node in the first column");
        continue;
      }
      if (meaning.has(RowMeaning.Trait.SOURCE_HAS_SUFFIX)
          && source.length() > 1
          && source.bytes()[source.end() - 1] == ':') {
        source.set(source.bytes(), source.start(), source.end() - 1);
      }
      node(source);
      for (int column = 1; column < rows.size(); column++) {
        if (rows.name(column, target).length() > 0) {
          link(source, null, target, 1, meaning.bothWays());
        }
      }
    }
    return true;
  }
}
