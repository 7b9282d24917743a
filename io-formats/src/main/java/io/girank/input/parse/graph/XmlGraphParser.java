package io.girank.input.parse.graph;

import io.girank.input.decode.Lines;
import io.girank.input.decode.ReadReport;
import io.girank.input.decode.XmlElements;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What GraphML and GEXF share: nodes and edges are elements, and take attributes until they end.
 */
abstract class XmlGraphParser extends PendingGraphParser {
  final XmlElements xml;
  private final Deque<Element> open = new ArrayDeque<>();

  private interface Element {
    void attribute(String name, String text);

    default void end() throws IOException {}
  }

  XmlGraphParser(Lines lines, ReadReport report, LinkOutput output, String root) {
    super(report, output, NodeNameChoice.IDS);
    this.xml = new XmlElements(lines, report, root);
  }

  /** Takes the element that starts here. */
  abstract void start() throws IOException;

  @Override
  boolean step() throws IOException {
    if (!xml.next()) {
      return false;
    }
    if (xml.starts()) {
      start();
    } else {
      end();
    }
    return true;
  }

  /** Takes the end of an element. */
  void end() throws IOException {
    if (xml.name().equals("node") || xml.name().equals("edge")) {
      open.pop().end();
    }
  }

  Edge.Direction direction(String attribute) {
    return Edge.Direction.of(attribute, xml.attribute(attribute), report, xml.line());
  }

  boolean inEdge() {
    return open.peek() instanceof OpenEdge;
  }

  void startNode() {
    pending.countRecord();
    if (!open.isEmpty()) {
      report.notice("has nested nodes, which are read as one flat graph");
    }
    String id = xml.attribute("id");
    if (id.isEmpty()) {
      report.broken(xml.line(), "a node needs an id", "<node>");
      open.push((name, text) -> {});
    } else {
      int node = pending.nodes().declare(id, xml.line());
      open.push((name, text) -> pending.nodes().attribute(node, name, text, xml.line()));
    }
  }

  void startEdge(Edge.Direction direction) {
    pending.countRecord();
    open.push(new OpenEdge(direction));
  }

  /** Gives an attribute to the innermost node or edge, if there is one. */
  void attribute(String name, String text) {
    if (!open.isEmpty()) {
      open.element().attribute(name, text);
    }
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
      weight = pending.weights().offer(weight, name, text);
    }

    @Override
    public void end() throws IOException {
      pending.edge(source, target, direction, weight, line);
    }
  }
}
