package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.search.SearchIndex;
import io.girank.search.graph.GraphQuestions;
import io.girank.search.graph.Recommender;
import io.girank.search.score.Hit;
import io.girank.search.score.SearchResults;
import io.girank.search.score.Signals;
import io.girank.search.store.Node;
import io.girank.search.web.Dispatcher.Route;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What each route under {@code /api/} answers. */
record ApiRoutes(NodeJson json) {
  private static final int MOST_HITS = 1000;
  private static final int LAST_OFFSET = 10_000;
  private static final int MOST_NODES = 100;
  private static final double FINEST_PRECISION = 1e-7;

  private enum Direction {
    OUT,
    BOTH
  }

  static List<Route> of(Appearance appearance) {
    ApiRoutes api = new ApiRoutes(new NodeJson(appearance));
    return List.of(
        new Route("/api/search", List.of("q", "from", "top", "offset", "weight"), api::search),
        new Route("/api/suggest", List.of("q", "top"), api::suggest),
        new Route("/api/node", List.of("name", "from"), api::node),
        new Route("/api/index", List.of(), (index, none) -> about(index)),
        new Route("/api/related", List.of("from", "kind", "top", "precision"), api::related),
        new Route("/api/recommend", List.of("user", "resource", "top"), api::recommend),
        new Route("/api/connect", List.of("from", "to", "direction"), api::connect),
        new Route("/api/neighbours", List.of("name", "top"), api::neighbours),
        new Route("/api/tagged", List.of("tag", "top"), api::tagged));
  }

  private ObjectNode search(SearchIndex index, Parameters parameters) throws IOException {
    String query = parameters.get("q");
    List<Node> from = parameters.starts(0).stream().map(index::node).toList();
    int offset = parameters.whole("offset", LAST_OFFSET).orElse(0);
    Signals weights = Signals.weights(parameters.all("weight"));
    SearchResults results = index.search(query, from, weights, offset, parameters.top(MOST_HITS));
    ObjectNode answer =
        NodeJson.object().put("query", query).put("total", results.total()).put("offset", offset);
    answer.set("from", from.isEmpty() ? null : json.brief(from.get(0)));
    results.notes().forEach(answer.putArray("notes")::add);
    ArrayNode hits = answer.putArray("hits");
    for (Hit hit : results.hits()) {
      hits.add(json.hit(hit, offset + hits.size() + 1, results.query().snippet(hit.node().text())));
    }
    return answer;
  }

  private ObjectNode suggest(SearchIndex index, Parameters parameters) throws IOException {
    return json.listed(index.suggest(parameters.get("q"), parameters.top(MOST_HITS)));
  }

  private ObjectNode node(SearchIndex index, Parameters parameters) throws IOException {
    Node node = index.lookup().named(parameters.get("name"));
    Node from = parameters.find("from").map(index::node).orElse(null);
    ObjectNode answer = json.brief(node).put("text", node.text());
    answer.set("ranks", NodeJson.tree(index.hasGraph() ? questions(index).ranks(node) : List.of()));
    return from == null || node.kind() == Kind.TAG
        ? answer
        : NodeJson.withCloseness(answer, index.closeness(from, List.of(node)).get(0));
  }

  private static ObjectNode about(SearchIndex index) {
    return NodeJson.object()
        .put("nodes", index.nodes())
        .put("seeds", index.seeds())
        .put("graph", index.hasGraph())
        .put("folksonomy", index.lookup().folksonomy());
  }

  private ObjectNode related(SearchIndex index, Parameters parameters) {
    List<Node> from = parameters.starts(1).stream().map(questions(index).nodes()::named).toList();
    Kind kind = parameters.choice("kind", Kind.values()).orElse(null);
    int top = parameters.top(MOST_NODES);
    OptionalDouble precision = parameters.number("precision");
    if (precision.stream().anyMatch(error -> !(error >= FINEST_PRECISION && error < 1))) {
      throw parameters.wrong("precision", "from 1e-7 to below 1");
    }
    Recommender.Related related = index.recommender().related(from, kind, top, precision);
    return json.ranked(related.nodes()).put("bound", related.bound());
  }

  private ObjectNode recommend(SearchIndex index, Parameters parameters) {
    Node user = userOrTag(index, Kind.USER, parameters.get("user"));
    Optional<String> resource = parameters.find("resource");
    int top = parameters.top(MOST_NODES);
    return json.ranked(
        resource.isPresent()
            ? index.recommender().tagsFor(user, questions(index).nodes().named(resource.get()), top)
            : index.recommender().resourcesFor(user, top));
  }

  private ObjectNode connect(SearchIndex index, Parameters parameters) {
    Direction direction = parameters.choice("direction", Direction.values()).orElse(Direction.OUT);
    Node from = questions(index).nodes().named(parameters.get("from"));
    Node to = questions(index).nodes().named(parameters.get("to"));
    List<Node> chain = questions(index).connect(from, to, direction == Direction.BOTH);
    return json.listed(chain).put("hops", chain.size() - 1);
  }

  private ObjectNode neighbours(SearchIndex index, Parameters parameters) {
    Node node = questions(index).nodes().named(parameters.get("name"));
    GraphQuestions.Neighbourhood near =
        questions(index).neighbourhood(node, parameters.top(MOST_NODES));
    return json.listed(near.nodes())
        .put("total", near.total())
        .set("links", NodeJson.tree(near.links()));
  }

  private ObjectNode tagged(SearchIndex index, Parameters parameters) {
    Node tag = userOrTag(index, Kind.TAG, parameters.get("tag"));
    return json.ranked(questions(index).resourcesOf(tag, parameters.top(MOST_NODES)));
  }

  private static Node userOrTag(SearchIndex index, Kind kind, String name) {
    if (!questions(index).graph().isFolksonomy()) {
      throw new Refusal(409, "This index has no users or tags; build it with girank index --tags.");
    }
    return index.lookup().named(kind, name);
  }

  private static GraphQuestions questions(SearchIndex index) {
    try {
      return index.questions();
    } catch (BadInputException noGraph) {
      throw new Refusal(409, String.valueOf(noGraph.getMessage()));
    }
  }
}
