package io.girank.engine.program;

import static java.lang.Double.longBitsToDouble;
import static java.util.Objects.requireNonNull;

import io.girank.engine.algorithm.RowWriter;
import io.girank.engine.block.IncomingMessages;
import io.girank.engine.block.OutgoingMessages;
import io.girank.engine.name.NameTable;
import io.girank.engine.name.Span;
import io.girank.engine.wire.FieldsWritable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vertex program's values for the nodes of a block, or for one node: an array per column. */
public final class Table implements FieldsWritable {
  private List<ColumnSpec> columns = List.of();
  private long[][] words = {};
  private @Nullable HopRows hops;

  /** The names that cells stand for. Number 0 is the empty name. */
  private @Nullable NameTable names;

  Table() {}

  Table(List<ColumnSpec> columns, int nodes) {
    this(columns, new long[columns.size()][]);
    for (int column = 0; column < words.length; column++) {
      ColumnSpec spec = columns.get(column);
      words[column] = spec.blank(nodes);
      if (spec.cell() == ColumnSpec.Cell.HOPS) {
        hops = new HopRows(nodes, spec.width());
      }
    }
  }

  Table(List<ColumnSpec> columns, long[][] words) {
    this.columns = columns;
    this.words = words;
  }

  public List<ColumnSpec> columns() {
    return columns;
  }

  /** By column, the cells of one node after those of another. */
  public long[][] words() {
    return words;
  }

  public HopRows hops() {
    return requireNonNull(hops);
  }

  private NameTable names() {
    if (names == null) {
      names = NameTable.of(List.of(""));
    }
    return names;
  }

  /** The word by which this table knows a name. Another table has another. */
  public long word(Span name) {
    return names().intern(name);
  }

  public Span name(long word) {
    return names().names().get((int) word, new Span());
  }

  /** The cells of some nodes in a form that any table can {@link #decode}. */
  long[] encode(int column, int[] nodes) {
    long[] from = words[column];
    int width = columns.get(column).width();
    if (columns.get(column).cell() == ColumnSpec.Cell.NODE) {
      LongArrayList spelt = new LongArrayList();
      Arrays.stream(nodes).forEach(node -> OutgoingMessages.addName(spelt, name(from[node])));
      return spelt.toLongArray();
    }
    long[] picked = new long[ColumnSpec.cells((long) nodes.length * width)];
    if (width == 1) {
      for (int i = 0; i < nodes.length; i++) {
        picked[i] = from[nodes[i]];
      }
    } else {
      for (int i = 0; i < nodes.length; i++) {
        System.arraycopy(from, nodes[i] * width, picked, i * width, width);
      }
    }
    return picked;
  }

  long[] decode(int column, long[] encoded) {
    if (columns.get(column).cell() != ColumnSpec.Cell.NODE) {
      return encoded;
    }
    LongArrayList cells = new LongArrayList();
    IncomingMessages.Message spelt = new IncomingMessages.Message(0, LongBuffer.wrap(encoded));
    while (spelt.hasMore()) {
      cells.add(word(spelt.name()));
    }
    return cells.toLongArray();
  }

  /** Writes a node's cells in one column. */
  void print(int column, int node, RowWriter out) throws IOException {
    ColumnSpec spec = columns.get(column);
    if (spec.cell() == ColumnSpec.Cell.HOPS) {
      out.wholes(hops().row(node));
      return;
    }
    for (int at = node * spec.width(); at < (node + 1) * spec.width(); at++) {
      if (spec.cell() == ColumnSpec.Cell.REAL) {
        out.real(longBitsToDouble(words[column][at]));
      } else {
        out.text(Span.of(text(column, at)));
      }
    }
  }

  /** A node's cells in one column, as text. */
  public List<String> cells(int column, int node) {
    int width = columns.get(column).width();
    return columns.get(column).cell() == ColumnSpec.Cell.HOPS
        ? Arrays.stream(hops().row(node)).mapToObj(Integer::toString).toList()
        : IntStream.range(node * width, (node + 1) * width)
            .mapToObj(at -> text(column, at))
            .toList();
  }

  private String text(int column, int at) {
    long word = words[column][at];
    return switch (columns.get(column).cell()) {
      case REAL -> Double.toString(longBitsToDouble(word));
      case NODE -> name(word).toString();
      case WHOLE, HOPS -> Long.toString(word);
    };
  }

  /** The first node's printed cells, for Giraph's own text output formats. */
  @Override
  public String toString() {
    return IntStream.range(0, words.length)
        .filter(column -> columns.get(column).printed())
        .mapToObj(column -> String.join("\t", cells(column, 0)))
        .collect(Collectors.joining("\t"));
  }
}
