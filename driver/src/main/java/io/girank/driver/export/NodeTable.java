package io.girank.driver.export;

import io.girank.engine.algorithm.Output;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The table of a result with a row for each node. */
public final class NodeTable {
  /** A node's stored cells, and what is added to them. */
  public record Node(int rank, List<Object> cells, String label) {}

  private NodeTable() {}

  public static Table of(
      List<Output.Column> stored, boolean ranking, boolean labelled, List<Node> nodes) {
    List<Output.Column> columns = new ArrayList<>(ranking ? List.of(Table.RANK) : List.of());
    Set<String> taken = new HashSet<>(labelled ? Set.of(Table.LABEL.name()) : Set.of());
    columns.forEach(column -> taken.add(column.name()));
    for (Output.Column column : stored) {
      // A seed may be called "name".
      String name = column.name();
      while (!taken.add(name)) {
        name += "_";
      }
      columns.add(new Output.Column(name, column.type()));
    }
    if (labelled) {
      columns.add(Table.LABEL);
    }
    return new Table(
        columns,
        ranking,
        sink -> {
          for (Node node : nodes) {
            List<Object> cells = new ArrayList<>(ranking ? List.of(node.rank()) : List.of());
            cells.addAll(node.cells());
            if (labelled) {
              cells.add(node.label());
            }
            sink.row(cells);
          }
          return nodes.size();
        });
  }
}
