package io.girank.input.parse.graph;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import java.io.IOException;

/**
 * Reads the graphs of the DIMACS challenges. {@code p PROBLEM N M} declares the nodes 1 to N and M
 * links, each an arc {@code a U V [WEIGHT]} or an undirected edge {@code e U V [WEIGHT]}.
 */
public final class DimacsParser extends LineGraphParser {
  private static final String GRAPH_PROBLEMS = "sp|max|min|asn|edges?|col|clq|mat|tw";

  private String problem = "";
  private long problemLine;
  private long nodes;
  private long declaredLinks;
  private long nodesOut;
  private long links;
  private boolean anyArc;

  public DimacsParser(Lines lines, ReadReport report, LinkOutput output) {
    super(lines, report, output);
  }

  @Override
  public boolean advance() throws IOException {
    for (int seen = 0; seen < BATCH; seen++) {
      if (nodesOut < nodes) {
        output.node(name(++nodesOut), problemLine);
      } else if (!lines.next()) {
        finish();
        return false;
      } else if (words.first() && words.initial() != 'c' && words.initial() != '#') {
        readLine();
      }
    }
    return true;
  }

  private void readLine() {
    int kind = words.length() == 1 ? words.initial() : ' ';
    if (kind == 'p') {
      readProblem();
    } else if (problem.isEmpty()) {
      throw fault("expected a line such as 'p sp NODES ARCS' first; add it, or check --format");
    } else if (kind == 'a' || kind == 'e') {
      words.next();
      readLink(kind == 'a');
    } else if (kind == 'n') {
      report.notice("has 'n' lines about its nodes, which are not used");
    } else if (problem.equals("tw")) {
      readLink(false);
    } else {
      report.count(InputCounts.LINES, 1);
      lines.reject("expected a line that starts with a, e, n or c");
    }
  }

  private void readProblem() {
    if (!problem.isEmpty()) {
      throw fault("a second graph starts here; save the one to rank in a file of its own");
    }
    words.next();
    problem = words.text();
    problemLine = lines.number();
    if (!problem.matches(GRAPH_PROBLEMS)) {
      throw fault(
          "the DIMACS problem '" + Excerpt.of(problem) + "' holds no links; give a graph's file");
    }
    nodes = words.nextWhole();
    declaredLinks = words.nextWhole();
    if (nodes < 0 || nodes > Integer.MAX_VALUE || declaredLinks < 0) {
      throw fault(
          "expected the numbers of nodes, up to 2,147,483,647, and of links; mend the line");
    }
  }

  private void readLink(boolean arc) {
    links++;
    anyArc |= arc;
    long source = words.node(nodes, report);
    words.next();
    long target = words.node(nodes, report);
    if (source == LineWords.NO_NUMBER || target == LineWords.NO_NUMBER) {
      lines.reject("expected the numbers of two nodes");
      return;
    }
    double weight = words.next() ? words.decimal() : Double.NaN;
    if (!words.next()) {
      output.sawWeight(weight);
    } else if (output.rules().weighted()) {
      throw fault(
          "several numbers could be the weight, such as a capacity and a cost; keep only one, or"
              + " leave out --weighted");
    } else if (links == 1) {
      report.notice("has several numbers for a link, which are not used");
    }
    output.edge(name(source), name(target), arc, weight, lines.number());
  }

  private void finish() {
    report.count(InputCounts.LINES, links);
    // Some published files count each undirected edge twice.
    if (links != declaredLinks && (anyArc || 2 * links != declaredLinks)) {
      throw report.fatal(
          problemLine,
          "%s links are declared, but the file holds %s; check that it is whole, or correct this line"
              .formatted(declaredLinks, links));
    }
    if (links != declaredLinks) {
      report.notice("declares twice the edges that it holds, as if counting them both ways");
    }
    output.finish();
  }

  private static Span name(long node) {
    return Span.of(Long.toString(node));
  }
}
