package io.girank.engine.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.giraph.graph.Vertex;

/** An algorithm's result: its columns, the order in which it is shown, and its rows. */
public interface Output {
  /**
   * A fact in the report of a result with no columns: whether every second field, back from the
   * last, is a node.
   */
  String NAMES_NODES = "rows_name_nodes";

  /** A saved graph, which readers and blocks write themselves. */
  Output GRAPH = new NoRows();

  /** What a plain Giraph computation's own output format writes. */
  Output OWN = new NoRows();

  /** A result that girank's output format has no rows for. */
  final class NoRows implements Output {
    @Override
    public List<Column> columns(JsonNode report) {
      return List.of();
    }

    @Override
    public Order order(JsonNode report) {
      return Order.BY_LINE;
    }

    @Override
    public VertexRows rows(Layout layout, RowWriter out) {
      return vertex -> {};
    }
  }

  /**
   * A fact in the report of a result whose rows each start with the number of a query: each query's
   * own facts, by that number.
   */
  String QUERIES = "queries";

  /** Broadcast such rows by their number, and then by their bytes. */
  static int compareNumbered(byte[] a, byte[] b) {
    int digits = Bytes.indexOf(a, (byte) '\t') - Bytes.indexOf(b, (byte) '\t');
    return digits != 0 ? digits : Arrays.compareUnsigned(a, b);
  }

  /** The order of a result. Part files have none, unless it is {@link #BY_LINE}. */
  enum Order {
    /**
     * By the column {@code kind} if there is one, then by {@code score} downwards, then by name.
     */
    BY_SCORE,
    BY_NAME,
    /** As the one part file that has any rows holds them. */
    AS_WRITTEN,
    /** By the bytes of the whole row. Each part file is in this order already. */
    BY_LINE
  }

  /** What a column holds. */
  enum Type {
    TEXT,
    WHOLE,
    REAL
  }

  /** One column. */
  record Column(String name, Type type) {
    public static final Column KIND = new Column("kind", Type.TEXT);
    public static final Column NAME = new Column("name", Type.TEXT);
    public static final Column SCORE = new Column("score", Type.REAL);

    /** Written out, since a record's own is slow to start. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Column column && name.equals(column.name) && type == column.type;
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** Turns the vertices of one part file into rows. */
  interface VertexRows {
    void write(Vertex<?, ?, ?> vertex) throws IOException;

    /** Runs after the file's last vertex. */
    default void finish() throws IOException {}
  }

  /** The columns, given the master's report. None if rows are text cells of any number. */
  List<Column> columns(JsonNode report);

  Order order(JsonNode report);

  VertexRows rows(Layout layout, RowWriter out);
}
