package io.girank.api;

import io.girank.api.event.Listener;
import io.girank.driver.folder.FinishedFolders;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.name.Kind;
import io.girank.search.SearchIndex;
import io.girank.search.graph.Recommender;
import io.girank.search.score.Signals;
import io.girank.search.store.Node;
import io.girank.search.web.SearchServer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

/** An open index. Any number of threads may ask it at once. */
public final class Index implements AutoCloseable {

  private final SearchIndex index;

  private Index(SearchIndex index) {
    this.index = index;
  }

  /**
   * Opens the folder that an {@link IndexJob} wrote.
   *
   * @throws BadInputException if it is missing, unfinished, damaged or from a newer girank
   */
  public static Index open(Path folder) {
    return Failures.typed(
        () -> {
          FinishedFolders.restore(folder);
          return new Index(SearchIndex.open(folder));
        });
  }

  /** The names of the signals that a search's score is the sum of. */
  public static List<String> signals() {
    return Signals.NAMES;
  }

  /** The number of nodes. */
  public int nodes() {
    return index.nodes();
  }

  /** The number of seeds; with none, a start node changes no score. */
  public int seeds() {
    return index.seeds();
  }

  /**
   * The {@link Match#id} of the node that a name, a local part or a whole title means.
   *
   * @throws BadInputException if it fits no node, or several
   */
  public String resolve(String name) {
    return ask(() -> index.node(name).id());
  }

  /**
   * Searches titles, tags and texts.
   *
   * @throws BadInputException if the start node is unknown, or a weight is out of range
   */
  public Matches search(Search search) {
    return ask(
        () -> {
          List<Node> from = search.from.stream().map(index::node).toList();
          Signals weights = Signals.weights(List.copyOf(search.weights.values()));
          return new Matches(index.search(search.words, from, weights, search.offset, search.top));
        });
  }

  /** Keeps the files mapped while the question reads them. */
  private <T> T ask(Failures.Call<T> question) {
    if (!index.acquire()) {
      throw new IllegalStateException("The index is closed.");
    }
    try {
      return Failures.typed(question);
    } catch (CancellationException e) {
      throw new JobFailedException("The question was interrupted.", e);
    } finally {
      index.release();
    }
  }

  /**
   * A shortest chain of links, as the {@link Match#id} of each node with both ends; empty if there
   * is none. In a folksonomy, assignments and friendships are links both ways.
   *
   * @param bothWays whether links may be followed backwards too
   * @throws BadInputException if a node is unknown, or the index holds no graph
   */
  public List<String> connect(String from, String to, boolean bothWays) {
    return ask(
        () ->
            index.questions().connect(anyNode(from), anyNode(to), bothWays).stream()
                .map(Node::id)
                .toList());
  }

  /** Whether the index was built with tags, and so has users and tags beside its resources. */
  public boolean hasTags() {
    return index.lookup().folksonomy();
  }

  /**
   * The top of the start nodes' personalised PageRank or, with tags, FolkRank, without themselves.
   *
   * @throws BadInputException if a node is unknown, a setting is out of range, or the index holds
   *     no graph
   */
  public Suggestions related(Relatives question) {
    return ask(
        () -> {
          Recommender recommender = index.recommender();
          int top = Search.notNegative("--top", question.top);
          List<Node> from = question.from.stream().map(this::anyNode).toList();
          return new Suggestions(recommender.related(from, question.kind, top, question.precision));
        });
  }

  /**
   * Resources that a user, {@code NAME} or {@code user:NAME}, has not tagged; best first.
   *
   * @throws BadInputException if the user is unknown, or the index holds no tags
   */
  public List<Suggestion> recommendResources(String user, int top) {
    Search.notNegative("--top", top);
    return ask(() -> Suggestion.all(index.recommender().resourcesFor(user(user), top)));
  }

  /**
   * Tags for a user to give to a resource, best first.
   *
   * @throws BadInputException if either is unknown, or the index holds no tags
   */
  public List<Suggestion> recommendTags(String user, String resource, int top) {
    Search.notNegative("--top", top);
    return ask(
        () -> Suggestion.all(index.recommender().tagsFor(user(user), anyNode(resource), top)));
  }

  private Node user(String name) {
    index.recommender().checkHasUsers();
    return index.lookup().named(Kind.USER, name);
  }

  /** Also finds {@code tag:NAME}. */
  private Node anyNode(String name) {
    return index.lookup().named(name);
  }

  /**
   * Serves the search page and its JSON routes until the server is closed. Port 0 takes a free one.
   */
  public Server serve(String host, int port, Listener listener) {
    return serve(host, port, Site.plain(), listener);
  }

  /** Serves the page with a site's own title and links. */
  public Server serve(String host, int port, Site site, Listener listener) {
    return new Server(listen(host, port, site, listener), () -> {});
  }

  void takeOver(SearchServer server) {
    server.moveTo(index);
  }

  SearchServer listen(String host, int port, Site site, Listener listener) {
    return Failures.typed(
        () ->
            SearchServer.start(
                index, host, port, site.appearance, site.allowedHosts, listener::notice));
  }

  /**
   * Waits for the questions that are running, and unmaps the files. Later questions are refused.
   */
  @Override
  public void close() {
    Failures.typed(
        () -> {
          index.close();
          return this;
        });
  }
}
