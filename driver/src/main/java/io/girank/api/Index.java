package io.girank.api;

import io.girank.api.event.Listener;
import io.girank.driver.folder.FinishedFolders;
import io.girank.engine.BadInputException;
import io.girank.search.Node;
import io.girank.search.SearchIndex;
import io.girank.search.Signals;
import io.girank.search.UnknownNodeException;
import io.girank.search.web.SearchServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An open index. Any number of threads may ask it at once. */
public final class Index implements AutoCloseable {
  private static final int LAST_PORT = 65_535;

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
    return Failures.typed(() -> node(name).id());
  }

  /**
   * Searches titles, tags and texts.
   *
   * @throws BadInputException if the start node is unknown, or a weight is out of range
   */
  public Matches search(Search search) {
    return Failures.typed(
        () ->
            new Matches(
                index.search(
                    search.words,
                    search.from == null ? null : node(search.from),
                    Signals.weights(search.weights),
                    search.offset,
                    search.top)));
  }

  private Node node(String name) throws IOException {
    try {
      return index.node(name);
    } catch (UnknownNodeException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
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
    return Failures.typed(
        () ->
            index.questions().connect(anyNode(from), anyNode(to), bothWays).stream()
                .map(Node::id)
                .toList());
  }

  /** Also finds {@code tag:NAME}. */
  private Node anyNode(String name) throws IOException {
    try {
      return index.lookup().named(name);
    } catch (UnknownNodeException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Serves the search page and its JSON routes until the server is closed. Port 0 takes a free one.
   */
  public Server serve(String host, int port, Listener listener) {
    if (port < 0 || port > LAST_PORT) {
      throw new BadInputException("--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
    }
    SearchServer server =
        Failures.typed(() -> SearchServer.start(index, host, port, listener::notice));
    if (!server.isLocal()) {
      listener.notice(
          "Anyone who can reach " + host + " can read this index; the server has no login.");
    }
    return new Server(server);
  }

  @Override
  public void close() {
    Failures.typed(
        () -> {
          index.close();
          return this;
        });
  }
}
