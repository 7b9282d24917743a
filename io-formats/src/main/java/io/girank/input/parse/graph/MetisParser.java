package io.girank.input.parse.graph;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;

/**
 * Reads METIS's and Chaco's graphs. After {@code NODES EDGES [FORMAT [CONSTRAINTS]]}, line i lists
 * the neighbours of node i, from 1. The format's three digits say whether nodes have sizes, nodes
 * have weights, and edges have weights.
 */
public final class MetisParser extends LineGraphParser {
  private long headerLine;
  private long nodes;
  private long edges;
  private long nodeValues;
  private boolean edgeWeights;
  private long node;
  private long entries;
  private long loops;

  /** The hashes of edges at their lower ends, less those at their higher ends. */
  private long asymmetry;

  public MetisParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output);
  }

  @Override
  public boolean advance() throws IOException {
    for (long end = entries + node + BATCH; entries + node < end; ) {
      if (!lines.next()) {
        finish();
        return false;
      }
      boolean filled = words.first();
      if (filled && (words.initial() == '%' || words.initial() == '#')) {
        continue;
      }
      if (headerLine == 0) {
        if (filled) {
          readHeader();
        }
      } else if (node < nodes) {
        readNode();
      } else if (filled) {
        throw fault(
            "more lines follow than the "
                + nodes
                + " nodes that are declared, of which an empty line is one; mend the file");
      }
    }
    return true;
  }

  private void readHeader() {
    headerLine = lines.number();
    nodes = words.whole();
    edges = words.nextWhole();
    long format = words.next() ? words.whole() : 0;
    long constraints = words.next() ? words.whole() : 1;
    if (nodes < 0
        || nodes > Integer.MAX_VALUE
        || edges < 0
        || constraints < 0
        || !Long.toString(format).matches("[01]{1,3}")) {
      throw fault(
          "expected the numbers of nodes and edges, and perhaps a format such as 011; mend the line, or check --format");
    }
    nodeValues = format / 100 + format / 10 % 10 * Math.max(1, constraints);
    edgeWeights = format % 10 == 1;
    if (nodeValues > 0) {
      report.notice("has sizes or weights of nodes, which are not used");
    }
  }

  private void readNode() {
    Span name = Span.of(Long.toString(++node));
    output.node(name, lines.number());
    for (long value = 0; value < nodeValues && words.length() > 0; value++) {
      words.next();
    }
    for (; words.length() > 0; words.next()) {
      long neighbour = words.node(nodes, report);
      double weight = edgeWeights && words.next() ? words.decimal() : Double.NaN;
      if (neighbour == LineWords.NO_NUMBER || (edgeWeights && Double.isNaN(weight))) {
        throw fault(
            "expected the numbers of neighbours"
                + (edgeWeights ? ", each with a weight" : "")
                + "; mend the line");
      }
      entries++;
      loops += neighbour == node ? 1 : 0;
      long ends = Math.min(node, neighbour) << Integer.SIZE | Math.max(node, neighbour);
      asymmetry +=
          Long.signum(neighbour - node)
              * HashCommon.murmurHash3(HashCommon.murmurHash3(ends) + Double.hashCode(weight));
      if (neighbour >= node) {
        output.sawWeight(weight);
        output.edge(name, Span.of(Long.toString(neighbour)), false, weight, lines.number());
      }
    }
  }

  private void finish() {
    report.count(InputCounts.LINES, node);
    // Editors drop the empty lines of the last nodes, so a few may be missing.
    if ((entries != 2 * edges && entries + loops != 2 * edges) || nodes - node > node + BATCH) {
      throw report.fatal(
          headerLine,
          "%s nodes and %s edges are declared, but %s lines list %s neighbours, where METIS has each edge twice; check that the file is whole, or correct this line"
              .formatted(nodes, edges, node, entries));
    }
    if (asymmetry != 0) {
      throw report.fatal(
          headerLine,
          "some edge is not listed alike at both of its ends, as METIS has it; look for a missing or an extra line");
    }
    while (node < nodes) {
      output.node(Span.of(Long.toString(++node)), headerLine);
    }
    output.finish();
  }
}
