package io.girank.search.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.ChannelPromise;

/**
 * Tells a client that has left from one that has only finished sending and still waits, as {@code
 * nc} does. TCP shows the difference only to a writer, so the first bytes of the coming response,
 * which are always the same, are sent early. If nobody reads them, a write fails and the channel
 * closes.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class HangUpProbe extends ChannelOutboundHandlerAdapter {
  private static final byte[] START = "HTTP/1.1 ".getBytes(US_ASCII);

  private int sentEarly;

  /** Sends one more byte. Call it only while a response is due and not yet begun. */
  void send(Channel channel) {
    if (sentEarly < START.length) {
      channel.pipeline().context(this).writeAndFlush(Unpooled.wrappedBuffer(START, sentEarly++, 1));
    }
  }

  @Override
  public void write(ChannelHandlerContext context, Object bytes, ChannelPromise written) {
    context.write(((ByteBuf) bytes).skipBytes(sentEarly), written);
    sentEarly = 0;
  }
}
