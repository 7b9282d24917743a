package io.girank.search.web;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.SocketChannel;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpUtil;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * One client's requests, answered one at a time and in order. Waiting for the client holds no
 * thread, and a client that leaves takes its question with it. The state is touched only on the
 * channel's event loop.
 */
// A failed write or close ends the connection, and there is nobody left to tell.
@SuppressWarnings("FutureReturnValueIgnored")
final class Connection extends SimpleChannelInboundHandler<HttpRequest> {
  private static final Duration TO_ASK = Duration.ofSeconds(20);
  private static final Duration TO_READ = Duration.ofMinutes(2);

  private static final long PROBE_MILLIS = 100;

  /** A client is not read while so many of its requests wait. */
  private static final int MOST_WAITING = 16;

  private final SocketChannel channel;
  private final HangUpProbe probe;
  private final RequestGuard guard;
  private final Dispatcher dispatcher;
  private final Queue<HttpRequest> waiting = new ArrayDeque<>();
  private Future<?> timer = CompletableFuture.completedFuture(null);
  private Runnable dropQuestion = () -> {};
  private boolean answering;
  private boolean finished;

  Connection(SocketChannel channel, HangUpProbe probe, RequestGuard guard, Dispatcher dispatcher) {
    this.channel = channel;
    this.probe = probe;
    this.guard = guard;
    this.dispatcher = dispatcher;
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    closeAfter(TO_ASK);
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    timer.cancel(false);
    dropQuestion.run();
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, HttpRequest request) {
    if (!finished) {
      waiting.add(request);
      channel.config().setAutoRead(waiting.size() < MOST_WAITING);
      if (!answering) {
        next();
      }
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof ChannelInputShutdownEvent && !answering) {
      channel.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    channel.close();
  }

  private void next() {
    HttpRequest request = waiting.poll();
    answering = request != null;
    channel.config().setAutoRead(waiting.size() < MOST_WAITING);
    if (request != null) {
      timer.cancel(false);
      answer(request);
    } else if (channel.isInputShutdown()) {
      channel.close();
    } else {
      closeAfter(TO_ASK);
    }
  }

  private void answer(HttpRequest request) {
    try {
      guard.check(request);
    } catch (Refusal refusal) {
      send(refusal.reply().toHttp(), false);
      return;
    }
    timer =
        channel
            .eventLoop()
            .scheduleWithFixedDelay(
                this::probeIfSilent, PROBE_MILLIS, PROBE_MILLIS, TimeUnit.MILLISECONDS);
    dropQuestion =
        dispatcher.answer(
            request.uri(),
            reply -> {
              FullHttpResponse response = reply.toHttp();
              channel.eventLoop().execute(() -> send(response, HttpUtil.isKeepAlive(request)));
            });
  }

  private void probeIfSilent() {
    if (channel.isInputShutdown()) {
      probe.send(channel);
    }
  }

  private void send(FullHttpResponse response, boolean keepAlive) {
    response.headers().set("Connection", keepAlive ? "keep-alive" : "close");
    closeAfter(TO_READ);
    channel
        .writeAndFlush(response)
        .addListener(
            written -> {
              if (!written.isSuccess()) {
                channel.close();
                return;
              }
              if (!keepAlive) {
                // Closing with input unread would reset the connection, and lose the answer.
                finished = true;
                waiting.clear();
                channel.shutdownOutput();
              }
              next();
            });
  }

  private void closeAfter(Duration time) {
    timer.cancel(false);
    if (channel.isActive()) {
      Runnable close = channel::close;
      timer = channel.eventLoop().schedule(close, time.toMillis(), TimeUnit.MILLISECONDS);
    }
  }
}
