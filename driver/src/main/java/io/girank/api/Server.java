package io.girank.api;

import io.girank.search.web.SearchServer;
import java.net.URI;

/** A running search page. */
public final class Server implements AutoCloseable {
  private final SearchServer server;

  Server(SearchServer server) {
    this.server = server;
  }

  /** The page's address. */
  public URI url() {
    return server.url();
  }

  @Override
  public void close() {
    server.close();
  }
}
