package io.girank.search.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Suppliers;
import io.girank.engine.BadInputException;
import io.girank.engine.name.Kind;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import io.girank.search.SearchIndex;
import io.girank.search.graph.GraphQuestions;
import io.girank.search.graph.Neighbourhood;
import io.girank.search.graph.Recommender;
import io.girank.search.graph.Related;
import io.girank.search.store.Node;
import io.girank.search.store.UnknownNodeException;
import io.girank.search.web.Dispatcher.Route;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The routes that need the graph in the index. */
final class GraphRoutes {
  private static final int MOST_NODES = 100;

  private static final double FINEST_PRECISION = 1e-7;
  private static final List<String> KINDS = Stream.of(Kind.values()).map(Option::spelling).toList();

  private final SearchIndex index;
  private final NodeJson json;
  private final Supplier<Recommender> relations =
      Suppliers.memoize(() -> new Recommender(questions()));

  GraphRoutes(SearchIndex index, NodeJson json) {
    this.index = index;
    this.json = json;
  }

  List<Route> routes() {
    return List.of(
        new Route("/api/related", List.of("from", "kind", "top", "precision"), this::related),
        new Route("/api/recommend", List.of("user", "resource", "top"), this::recommend),
        new Route("/api/connect", List.of("from", "to", "direction"), this::connect),
        new Route("/api/neighbours", List.of("name", "top"), this::neighbours),
        new Route("/api/tagged", List.of("tag", "top"), this::tagged));
  }

  private ObjectNode related(Parameters parameters) throws IOException, UnknownNodeException {

    List<Node> from = new ArrayList<>();
    for (String name : parameters.starts(1)) {
      from.add(named(name));
    }
    Kind kind =
        parameters
            .choice("kind", KINDS)
            .map(word -> Kind.valueOf(word.toUpperCase(Locale.ROOT)))
            .orElse(null);
    Related related =
        relations.get().related(from, kind, parameters.top(MOST_NODES), precision(parameters));
    return json.ranked(related.nodes()).put("bound", related.bound());
  }

  private static OptionalDouble precision(Parameters parameters) {
    return parameters.find("precision").stream()
        .mapToDouble(
            text ->
                Values.number(text)
                    .filter(number -> number >= FINEST_PRECISION && number < 1)
                    .orElseThrow(() -> parameters.wrong("precision", "from 1e-7 to below 1")))
        .findFirst();
  }

  private ObjectNode recommend(Parameters parameters) throws IOException, UnknownNodeException {
    Node user = named(Kind.USER, parameters.get("user"));
    Optional<String> resource = parameters.find("resource");
    int top = parameters.top(MOST_NODES);
    return json.ranked(
        resource.isPresent()
            ? relations.get().tagsFor(user, named(resource.get()), top)
            : relations.get().resourcesFor(user, top));
  }

  private ObjectNode connect(Parameters parameters) throws IOException, UnknownNodeException {
    boolean bothWays =
        parameters.choice("direction", List.of("out", "both")).orElse("out").equals("both");
    List<Node> chain =
        questions().connect(named(parameters.get("from")), named(parameters.get("to")), bothWays);
    return json.listed(chain).put("hops", chain.size() - 1);
  }

  private ObjectNode neighbours(Parameters parameters) throws IOException, UnknownNodeException {
    Neighbourhood around =
        questions().neighbourhood(named(parameters.get("name")), parameters.top(MOST_NODES));
    ObjectNode answer = json.listed(around.nodes()).put("total", around.neighbours());
    ArrayNode links = answer.putArray("links");
    around.links().forEach(link -> links.addArray().add(link[0]).add(link[1]));
    return answer;
  }

  private ObjectNode tagged(Parameters parameters) throws IOException, UnknownNodeException {
    Node tag = named(Kind.TAG, parameters.get("tag"));
    return json.ranked(questions().resourcesOf(tag, parameters.top(MOST_NODES)));
  }

  private Node named(String name) throws IOException, UnknownNodeException {
    return questions().nodes().named(name);
  }

  /** A user or tag, whose name may come without its kind. */
  private Node named(Kind kind, String name) throws IOException, UnknownNodeException {
    if (!questions().graph().isFolksonomy()) {
      throw new Refusal(
          HttpResponseStatus.CONFLICT,
          "This index has no users or tags; build it with girank index --tags.");
    }
    String prefix = Option.spelling(kind) + ":";
    return named(name.startsWith(prefix) ? name : prefix + name);
  }

  private GraphQuestions questions() {
    try {
      return index.questions();
    } catch (BadInputException noGraph) {
      throw new Refusal(HttpResponseStatus.CONFLICT, String.valueOf(noGraph.getMessage()));
    }
  }
}
