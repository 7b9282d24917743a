package io.girank.input.parse.graph;

import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The nodes and edges of an XML file that have started and not ended, and so take attributes. */
final class OpenElements {
  private final XmlElements xml;
  private final ReadReport report;
  private final Draft draft;
  private final Deque<Element> open = new ArrayDeque<>();

  private interface Element {
    void attribute(String name, String text);

    default void end() throws IOException {}
  }

  OpenElements(XmlElements xml, ReadReport report, Draft draft) {
    this.xml = xml;
    this.report = report;
    this.draft = draft;
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  boolean inEdge() {
    return open.peek() instanceof OpenEdge;
  }

  void startNode() {
    draft.countRecord();
    if (!open.isEmpty()) {
      report.notice("has nested nodes, which are read as one flat graph");
    }
    String id = xml.attribute("id");
    if (id.isEmpty()) {
      report.broken(xml.line(), "a node needs an id", "<node>");
      open.push((name, text) -> {});
    } else {
      int node = draft.nodes().declare(id, xml.line());
      open.push((name, text) -> draft.nodes().attribute(node, name, text, xml.line()));
    }
  }

  void startEdge(Edge.Direction direction) {
    draft.countRecord();
    open.push(new OpenEdge(direction));
  }

  /** Gives an attribute to the innermost node or edge, if there is one. */
  void attribute(String name, String text) {
    if (!open.isEmpty()) {
      open.element().attribute(name, text);
    }
  }

  void end() throws IOException {
    open.pop().end();
  }

  private final class OpenEdge implements Element {
    private final String source = xml.attribute("source");
    private final String target = xml.attribute("target");
    private final long line = xml.line();
    private final Edge.Direction direction;
    private Edge.Weight weight = Edge.Weight.NONE;

    OpenEdge(Edge.Direction direction) {
      this.direction = direction;
    }

    @Override
    public void attribute(String name, String text) {
      weight = draft.weights().offer(weight, name, text);
    }

    @Override
    public void end() throws IOException {
      draft.edge(source, target, direction, weight, line);
    }
  }
}
