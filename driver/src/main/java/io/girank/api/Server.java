package io.girank.api;

import io.girank.api.event.Listener;
import io.girank.search.web.SearchServer;
import java.net.URI;
import java.nio.file.Path;

/** A running search page. */
public final class Server implements AutoCloseable {
  private final SearchServer server;
  private final Runnable afterClose;

  Server(SearchServer server, Runnable afterClose) {
    this.server = server;
    this.afterClose = afterClose;
  }

  /**
   * Serves the index in a folder, and each one that replaces it there, with no failed request. If
   * the new one is damaged the old one stays. The listener hears of both, on another thread.
   *
   * @throws io.girank.engine.BadInputException as {@link Index#open} does, or if the port cannot be
   *     had
   */
  public static Server following(Path folder, String host, int port, Site site, Listener listener) {
    IndexWatch watch = new IndexWatch(folder, listener);
    try {
      SearchServer server = watch.index().listen(host, port, site, listener);
      watch.start(index -> index.takeOver(server));
      return new Server(server, watch::close);
    } catch (RuntimeException e) {
      watch.close();
      throw e;
    }
  }

  /** The page's address. */
  public URI url() {
    return server.url();
  }

  @Override
  public void close() {
    server.close();
    afterClose.run();
  }
}
