package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.option.Option;
import io.girank.search.graph.Scored;
import io.girank.search.store.Node;
import java.util.List;

/** How every route writes a node. */
final class NodeJson {
  private final Appearance appearance;

  NodeJson(Appearance appearance) {
    this.appearance = appearance;
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  ObjectNode brief(Node node) {
    ObjectNode json =
        object()
            .put("id", node.id())
            .put("name", node.name())
            .put("label", node.label())
            .put("kind", Option.spelling(node.kind()))
            .put("user", node.user())
            .put("url", appearance.link(node));
    node.tags().forEach(json.putArray("tags")::add);
    return json;
  }

  /** An answer with these as its {@code nodes}. */
  ObjectNode listed(List<Node> nodes) {
    ObjectNode answer = object();
    answer.putArray("nodes").addAll(nodes.stream().map(this::brief).toList());
    return answer;
  }

  /** An answer whose {@code nodes} each have a rank and a score. */
  ObjectNode ranked(List<Scored> best) {
    ObjectNode answer = object();
    ArrayNode nodes = answer.putArray("nodes");
    for (Scored scored : best) {
      nodes.add(brief(scored.node()).put("rank", nodes.size() + 1).put("score", scored.score()));
    }
    return answer;
  }
}
