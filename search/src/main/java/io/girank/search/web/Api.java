package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.search.Closeness;
import io.girank.search.Hit;
import io.girank.search.Node;
import io.girank.search.SearchIndex;
import io.girank.search.SearchResults;
import io.girank.search.Signals;
import io.girank.search.Snippet;
import io.girank.search.UnknownNodeException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON answers under {@code /api/}. */
final class Api {
  private final SearchIndex index;

  Api(SearchIndex index) {
    this.index = index;
  }

  /** The answer, or nothing if the API has no such path. */
  Optional<ObjectNode> answer(String path, Parameters parameters)
      throws IOException, UnknownNodeException {
    return Optional.ofNullable(
        switch (path) {
          case "/api/search" -> search(parameters);
          case "/api/node" -> node(parameters);
          case "/api/suggest" -> suggest(parameters);
          case "/api/index" -> object().put("nodes", index.nodes()).put("seeds", index.seeds());
          default -> null;
        });
  }

  private ObjectNode search(Parameters parameters) throws IOException, UnknownNodeException {
    String query = parameters.get("q");
    Node from = from(parameters);
    SearchResults results =
        index.search(query, from, Signals.weights(parameters.all("weight")), parameters.top());
    ObjectNode answer = object().put("query", query).put("total", results.total());
    answer.set("from", from == null ? null : brief(from));
    ArrayNode hits = answer.putArray("hits");
    for (Hit hit : results.hits()) {
      ObjectNode json = brief(hit.node()).put("rank", hits.size() + 1).put("score", hit.score());
      ObjectNode parts = json.putObject("parts");
      for (int signal = 0; signal < Signals.NAMES.size(); signal++) {
        parts.put(Signals.NAMES.get(signal), hit.parts().values().get(signal));
      }
      Snippet snippet = results.snippet(hit);
      ArrayNode marks = json.put("snippet", snippet.text()).putArray("marks");
      snippet.marks().forEach(mark -> marks.addArray().add(mark.start()).add(mark.end()));
      hits.add(withCloseness(json, hit.closeness()));
    }
    return answer;
  }

  private ObjectNode node(Parameters parameters) throws IOException, UnknownNodeException {
    Node node = index.node(parameters.get("name"));
    Node from = from(parameters);
    ObjectNode answer = brief(node).put("text", node.text());
    return from == null
        ? answer
        : withCloseness(answer, index.closeness(from, List.of(node)).get(0));
  }

  private ObjectNode suggest(Parameters parameters) throws IOException {
    ObjectNode answer = object();
    answer
        .putArray("nodes")
        .addAll(
            index.suggest(parameters.get("q"), parameters.top()).stream().map(Api::brief).toList());
    return answer;
  }

  private @Nullable Node from(Parameters parameters) throws IOException, UnknownNodeException {
    Optional<String> name = parameters.find("from");
    return name.isPresent() ? index.node(name.get()) : null;
  }

  private static ObjectNode brief(Node node) {
    ObjectNode json =
        object()
            .put("id", node.id())
            .put("name", node.name())
            .put("label", node.label())
            .put("user", node.user());
    node.tags().forEach(json.putArray("tags")::add);
    return json;
  }

  private static ObjectNode withCloseness(ObjectNode json, Closeness closeness) {
    return json.put("hops", closeness.hops() < 0 ? null : Integer.valueOf(closeness.hops()))
        .put("shared_seeds", closeness.sharedSeeds());
  }

  static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
