package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.name.Kind;
import io.girank.search.SearchIndex;
import io.girank.search.graph.RankingPlace;
import io.girank.search.score.Closeness;
import io.girank.search.score.Hit;
import io.girank.search.score.SearchResults;
import io.girank.search.score.Signals;
import io.girank.search.store.Node;
import io.girank.search.store.UnknownNodeException;
import io.girank.search.text.Snippet;
import io.girank.search.web.Dispatcher.Route;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The routes that an index of any version answers. */
final class SearchRoutes {
  private static final int MOST_HITS = 1000;
  private static final int LAST_OFFSET = 10_000;

  private final SearchIndex index;
  private final NodeJson json;

  SearchRoutes(SearchIndex index, NodeJson json) {
    this.index = index;
    this.json = json;
  }

  List<Route> routes() {
    return List.of(
        new Route("/api/search", List.of("q", "from", "top", "offset", "weight"), this::search),
        new Route("/api/suggest", List.of("q", "top"), this::suggest),
        new Route("/api/node", List.of("name", "from"), this::node),
        new Route("/api/index", List.of(), parameters -> about()));
  }

  private ObjectNode search(Parameters parameters) throws IOException, UnknownNodeException {
    String query = parameters.get("q");
    List<Node> from = new ArrayList<>();
    for (String name : parameters.starts(0)) {
      from.add(index.node(name));
    }
    int offset = parameters.whole("offset", LAST_OFFSET).orElse(0);
    Signals weights = Signals.weights(parameters.all("weight"));
    SearchResults results = index.search(query, from, weights, offset, parameters.top(MOST_HITS));
    ObjectNode answer =
        NodeJson.object().put("query", query).put("total", results.total()).put("offset", offset);
    answer.set("from", from.isEmpty() ? null : json.brief(from.get(0)));
    results.notes().forEach(answer.putArray("notes")::add);
    ArrayNode hits = answer.putArray("hits");
    for (Hit hit : results.hits()) {
      hits.add(hit(hit, offset + hits.size() + 1, results.snippet(hit)));
    }
    return answer;
  }

  private ObjectNode hit(Hit hit, int rank, Snippet snippet) {
    ObjectNode written = json.brief(hit.node()).put("rank", rank).put("score", hit.score());
    ObjectNode parts = written.putObject("parts");
    for (int signal = 0; signal < Signals.NAMES.size(); signal++) {
      parts.put(Signals.NAMES.get(signal), hit.parts().values().get(signal));
    }
    ArrayNode marks = written.put("snippet", snippet.text()).putArray("marks");
    snippet.marks().forEach(mark -> marks.addArray().add(mark.start()).add(mark.end()));
    return withCloseness(written, hit.closeness());
  }

  private ObjectNode suggest(Parameters parameters) throws IOException {
    return json.listed(index.suggest(parameters.get("q"), parameters.top(MOST_HITS)));
  }

  private ObjectNode node(Parameters parameters) throws IOException, UnknownNodeException {
    Node node = index.lookup().named(parameters.get("name"));
    Node from = from(parameters);
    ObjectNode answer = json.brief(node).put("text", node.text());
    ArrayNode ranks = answer.putArray("ranks");
    if (index.hasGraph()) {
      for (RankingPlace standing : index.questions().ranks(node)) {
        ranks
            .addObject()
            .put("ranking", standing.ranking())
            .put("score", standing.score())
            .put("place", standing.place())
            .put("of", standing.of());
      }
    }
    return from == null || node.kind() == Kind.TAG
        ? answer
        : withCloseness(answer, index.closeness(from, List.of(node)).get(0));
  }

  private ObjectNode about() {
    return NodeJson.object()
        .put("nodes", index.nodes())
        .put("seeds", index.seeds())
        .put("graph", index.hasGraph())
        .put("folksonomy", index.isFolksonomy());
  }

  private @Nullable Node from(Parameters parameters) throws IOException, UnknownNodeException {
    Optional<String> name = parameters.find("from");
    return name.isPresent() ? index.lookup().document(name.get()) : null;
  }

  private static ObjectNode withCloseness(ObjectNode node, Closeness closeness) {
    return node.put("hops", closeness.hops() < 0 ? null : Integer.valueOf(closeness.hops()))
        .put("shared_seeds", closeness.sharedSeeds());
  }
}
