package io.girank.search.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import io.girank.engine.job.RunReport;
import io.girank.engine.option.Option;
import io.girank.search.graph.Scored;
import io.girank.search.score.Closeness;
import io.girank.search.score.Hit;
import io.girank.search.score.Signals;
import io.girank.search.store.Node;
import io.girank.search.text.Snippet;
import java.util.List;

/** How every route writes a node. */
record NodeJson(Appearance appearance) {
  /** Records as objects, and lists and arrays as arrays. */
  static JsonNode tree(Object value) {
    return RunReport.JSON.valueToTree(value);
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

  ObjectNode hit(Hit hit, int rank, Snippet snippet) {
    ObjectNode json = brief(hit.node()).put("rank", rank).put("score", hit.score());
    ObjectNode parts = json.putObject("parts");
    Streams.forEachPair(Signals.NAMES.stream(), hit.parts().values().stream(), parts::put);
    ArrayNode marks = json.put("snippet", snippet.text()).putArray("marks");
    snippet.marks().forEach(mark -> marks.addArray().add(mark.start()).add(mark.end()));
    return withCloseness(json, hit.closeness());
  }

  static ObjectNode withCloseness(ObjectNode node, Closeness closeness) {
    return node.put("hops", closeness.hops() < 0 ? null : Integer.valueOf(closeness.hops()))
        .put("shared_seeds", closeness.sharedSeeds());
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
