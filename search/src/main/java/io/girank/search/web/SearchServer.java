package io.girank.search.web;

import com.google.common.net.HostAndPort;
import io.girank.engine.BadInputException;
import io.girank.search.SearchIndex;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.SocketChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Serves an index over HTTP: the search page, and the JSON API under {@code /api/}. */
public final class SearchServer implements Closeable {
  private static final int NETWORK_THREADS = 2;
  private static final int LAST_PORT = 65_535;

  private final EventLoopGroup network =
      new NioEventLoopGroup(NETWORK_THREADS, new DefaultThreadFactory("girank-http"));
  private final InetSocketAddress address;
  private final Dispatcher dispatcher;

  private final ChannelFuture bound;

  SearchServer(InetSocketAddress address, RequestGuard guard, Dispatcher dispatcher) {

    this.address = address;
    this.dispatcher = dispatcher;

    bound =
        new ServerBootstrap()
            .group(network)
            .channel(NioServerSocketChannel.class)
            .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
            .childHandler(
                new ChannelInitializer<SocketChannel>() {
                  @Override
                  protected void initChannel(SocketChannel client) {
                    HangUpProbe probe = new HangUpProbe();
                    Connection connection = new Connection(client, probe, guard, dispatcher);
                    client.pipeline().addLast(probe, RequestGuard.codec(), connection);
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
  }

  /** Starts serving; port 0 takes a free one. Close the server before the index. */
  public static SearchServer start(
      SearchIndex index,
      String host,
      int port,
      Appearance appearance,
      List<String> allowedHosts,
      Consumer<String> warnings)
      throws IOException {
    if (port < 0 || port > LAST_PORT) {
      throw new BadInputException("--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
    }
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new BadInputException(
          "The host '" + host + "' is unknown; give --host an address of this machine.");
    }
    RequestGuard guard = new RequestGuard(address, allowedHosts);
    Map<String, Reply> page = PageFiles.read(appearance.title());
    Dispatcher dispatcher = new Dispatcher(page, index, ApiRoutes.of(appearance), warnings);
    SearchServer server = new SearchServer(address, guard, dispatcher);
    Throwable failure = server.bound.cause();
    if (failure != null) {
      server.close();
      throw new BadInputException(
          "girank cannot listen on %s port %s (%s); choose another --port or --host."
              .formatted(host, port, failure.getMessage()),
          failure);
    }
    if (!address.getAddress().isLoopbackAddress()) {
      warnings.accept(
          "Anyone who can reach " + host + " can read this index; the server has no login.");
    }
    return server;
  }

  /** Answers from another index. The earlier one may then be closed. */
  public void moveTo(SearchIndex index) {
    dispatcher.replace(index);
  }

  /** The address of the page. */
  public URI url() {
    int port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
    return URI.create("http://" + HostAndPort.fromParts(address.getHostString(), port) + "/");
  }

  /** Stops listening, and waits for running questions. */
  @Override
  public void close() {
    if (bound.channel().isOpen()) {
      bound.channel().close().awaitUninterruptibly();
    }

    dispatcher.close();
    network.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
