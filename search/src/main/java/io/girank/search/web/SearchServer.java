package io.girank.search.web;

import com.google.common.net.HostAndPort;
import io.girank.engine.BadInputException;
import io.girank.search.SearchIndex;
import io.girank.search.web.Dispatcher.Route;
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
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Serves an index over HTTP: the search page, and the JSON API under {@code /api/}. */
public final class SearchServer implements Closeable {
  private static final int NETWORK_THREADS = 2;

  private final EventLoopGroup network =
      new NioEventLoopGroup(NETWORK_THREADS, new DefaultThreadFactory("girank-http"));
  private final InetSocketAddress address;
  private final Dispatcher dispatcher;
  private final Appearance appearance;
  private final ChannelFuture bound;

  SearchServer(
      InetSocketAddress address, Appearance appearance, RequestGuard guard, Dispatcher dispatcher) {
    this.appearance = appearance;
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
                    client
                        .pipeline()
                        .addLast(
                            probe,
                            RequestGuard.codec(),
                            new Connection(client, probe, guard, dispatcher));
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
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new BadInputException(
          "The host '" + host + "' is unknown; give --host an address of this machine.");
    }
    SearchServer server =
        new SearchServer(
            address,
            appearance,
            new RequestGuard(address, allowedHosts),
            new Dispatcher(
                PageFiles.read(appearance.title()), index, routes(index, appearance), warnings));
    Throwable failure = server.bound.cause();
    if (failure != null) {
      server.stopThreads();
      throw new BadInputException(
          "girank cannot listen on "
              + host
              + " port "
              + port
              + " ("
              + failure.getMessage()
              + "); choose another --port or --host.",
          failure);
    }
    return server;
  }

  static List<Route> routes(SearchIndex index, Appearance appearance) {
    NodeJson json = new NodeJson(appearance);
    return Stream.concat(
            new SearchRoutes(index, json).routes().stream(),
            new GraphRoutes(index, json).routes().stream())
        .toList();
  }

  /** Answers from another index. The earlier one may then be closed. */
  public void moveTo(SearchIndex index) {
    dispatcher.replace(index, routes(index, appearance));
  }

  /** The address of the page. */
  public URI url() {
    int port = ((InetSocketAddress) bound.channel().localAddress()).getPort();
    return URI.create("http://" + HostAndPort.fromParts(address.getHostString(), port) + "/");
  }

  /** Whether only this machine can connect. */
  public boolean isLocal() {
    return address.getAddress().isLoopbackAddress();
  }

  /** Stops listening, and waits for running questions. */
  @Override
  public void close() {
    if (bound.channel().isOpen()) {
      bound.channel().close().awaitUninterruptibly();
    }
    stopThreads();
  }

  private void stopThreads() {
    dispatcher.close();
    network.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
