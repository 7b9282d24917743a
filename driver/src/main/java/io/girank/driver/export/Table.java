package io.girank.driver.export;

import io.girank.engine.algorithm.Output;
import java.io.IOException;
import java.util.List;

/**
 * A result in its final order.
 *
 * @param columns no two have the same name
 * @param ranking whether each row scores a node
 */
public record Table(List<Output.Column> columns, boolean ranking, Rows rows) {
  static final Output.Column RANK = new Output.Column("rank", Output.Type.WHOLE);
  static final Output.Column LABEL = new Output.Column("label", Output.Type.TEXT);

  /** Hands over the rows, and gives their number. */
  public interface Rows {
    long forEach(RowSink sink) throws IOException;
  }

  /** Takes a row: a {@code String} or {@code Number} for each column. A path may end early. */
  public interface RowSink {
    void row(List<Object> cells) throws IOException;
  }

  List<String> header() {
    return columns.stream().map(Output.Column::name).toList();
  }
}
