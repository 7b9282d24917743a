package io.girank.input.parse.graph;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.Parser;
import java.io.IOException;
import java.util.List;

/**
 * A graph whose file is still being read. Names, the weight and even the direction are known only
 * at its end, since nodes, edges and attributes may come in any order. So the nodes wait in memory
 * and the edges on disk.
 */
final class PendingGraph implements AutoCloseable {
  private final ReadReport report;
  private final LinkOutput output;
  private final NodeTable nodes;
  private final WeightChoice weights;
  private final EdgeSpool edges = new EdgeSpool();
  private Edge.Direction direction = Edge.Direction.DEFAULT;
  private NodeNameChoice naming;
  private boolean started;
  private long records;
  private long firstEdgeLine;
  private long declaredNodes;
  private long declaredEdges;
  private List<Span> names = List.of();
  private int nodesOut;
  private long edgesOut;
  private boolean assumed;

  PendingGraph(ReadReport report, LinkOutput output, NodeNameChoice naming) {
    this.naming = naming;
    this.report = report;
    this.output = output;
    this.nodes = new NodeTable(report);
    this.weights = new WeightChoice(output);
  }

  NodeTable nodes() {
    return nodes;
  }

  WeightChoice weights() {
    return weights;
  }

  /** Counts a line or element that states a node or edges, broken or not. */
  void countRecord() {
    records++;
  }

  /** The direction of edges that state none. Without it they are undirected. */
  void direction(Edge.Direction stated) {
    direction = stated;
  }

  void naming(NodeNameChoice chosen) {
    naming = chosen;
  }

  /** Refuses a second graph in one file. */
  void startGraph(long line) {
    if (started) {
      throw report.fatal(
          line, "a second graph starts here; save the one to rank in a file of its own");
    }
    started = true;
  }

  /** A number of nodes that the file announces, if the text is one. */
  void expectNodes(String count) {
    declaredNodes += count(count);
  }

  void expectEdges(String count) {
    declaredEdges += count(count);
  }

  private static long count(String text) {
    return text.matches("\\d{1,12}") ? Long.parseLong(text) : 0;
  }

  /** An edge between two ids. It is broken if one of them is empty. */
  void edge(String source, String target, Edge.Direction way, Edge.Weight weight, long line)
      throws IOException {
    if (source.isEmpty() || target.isEmpty()) {
      report.broken(line, "an edge needs one source and one target", source + target);
      return;
    }
    firstEdgeLine = edges.size() == 0 ? line : firstEdgeLine;
    edges.add(
        new Edge(nodes.mention(source, line), nodes.mention(target, line), way, weight, line));
  }

  /** Ends the reading, and settles what had to wait for it. */
  void complete() throws IOException {
    report.count(InputCounts.LINES, records);
    if (edges.size() > 0) {
      weights.decide(report, firstEdgeLine);
    }
    noticeShortfall(nodes.ids().size(), declaredNodes, "nodes");
    noticeShortfall(edges.size(), declaredEdges, "edges");
    if (nodes.undeclared() > 0) {
      report.count("undeclared_nodes", nodes.undeclared());
      report.notice("has edges at nodes that it does not declare, which are added");
    }
    names = naming.names(nodes, report).stream().map(Span::of).toList();
    edges.rewind();
  }

  private void noticeShortfall(long held, long declared, String what) {
    if (held < declared) {
      report.notice(
          "holds %s of the %s %s that it declares; check that it is whole"
              .formatted(held, declared, what));
    }
  }

  /** Hands over the next batch of a complete graph. Returns false after the last. */
  boolean handOver() throws IOException {
    for (int seen = 0; seen < Parser.BATCH; seen++) {
      if (nodesOut < names.size()) {
        output.node(names.get(nodesOut++), 1);
      } else if (edgesOut++ < edges.size()) {
        handOver(edges.next());
      } else {
        if (assumed && !output.rules().reversedLater()) {
          report.notice("does not say that it is directed, which in its format means undirected");
        }
        output.finish();
        return false;
      }
    }
    return true;
  }

  private void handOver(Edge edge) {
    Edge.Direction way = edge.direction() == Edge.Direction.DEFAULT ? direction : edge.direction();
    assumed |= way == Edge.Direction.DEFAULT;
    output.edge(
        names.get(edge.source()),
        names.get(edge.target()),
        way == Edge.Direction.DIRECTED,
        weights.valueOf(edge.weight()),
        edge.line());
  }

  @Override
  public void close() {
    edges.close();
  }
}
