package io.girank.input.parse.graph;

import io.girank.engine.name.Span;
import io.girank.input.decode.Limits;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.LinkSink;

/** Turns a file's edges into links, and tells what became of their directions and weights. */
public final class LinkOutput {
  private final LinkRules rules;
  private final ReadReport report;
  private final LinkSink sink;
  private boolean anyDirected;
  private boolean anyUndirected;
  private boolean anyWeight;

  public LinkOutput(LinkRules rules, ReadReport report, LinkSink sink) {
    this.rules = rules;
    this.report = report;
    this.sink = sink;
  }

  LinkRules rules() {
    return rules;
  }

  void node(Span name, long line) {
    sink.node(Limits.checkName(name, report, line));
  }

  /** Notes a weight that the file gives. Ones say nothing, and some writers always add them. */
  void sawWeight(double weight) {
    anyWeight |= weight != 1 && !Double.isNaN(weight);
  }

  /** The weight is looked at only if weights were asked for. NaN stands for none or a bad one. */
  void edge(Span source, Span target, boolean directed, double weight, long line) {
    double used = rules.weighted() ? weight : 1;
    if (!(used >= 0 && used < Double.POSITIVE_INFINITY)) {
      throw report.fatal(
          line,
          "the edge's weight is missing, or is not one finite number from 0 up; mend it, or leave"
              + " out --weighted");
    }
    sink.link(Limits.checkName(source, report, line), Limits.checkName(target, report, line), used);
    anyDirected |= directed;
    anyUndirected |= !directed;
    if (!directed && !rules.reversedLater() && !source.sameAs(target)) {
      sink.link(/* source= */ target, /* target= */ source, used);
      sink.mirrored();
    }
  }

  void finish() {
    if (anyUndirected && !rules.reversedLater()) {
      report.notice(
          anyDirected
              ? "has some undirected edges, each of which is a link both ways"
              : "is undirected, so each edge is a link both ways");
    }
    if (anyWeight && !rules.weighted()) {
      report.notice("has weights, which are not used; --weighted reads them");
    }
  }
}
