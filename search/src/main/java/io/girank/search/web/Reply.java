package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import org.jspecify.annotations.Nullable;

/** What the server says to one request. */
record Reply(int status, String type, String body) {
  static final String JSON = "application/json";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  static Reply json(int status, ObjectNode body) {
    return new Reply(status, JSON, body + "\n");
  }

  static Reply error(int status, @Nullable String reason) {
    return json(status, NodeJson.object().put("error", reason));
  }

  FullHttpResponse toHttp() {
    byte[] bytes = body.getBytes(UTF_8);
    FullHttpResponse response =
        new DefaultFullHttpResponse(
            HttpVersion.HTTP_1_1,
            HttpResponseStatus.valueOf(status),
            Unpooled.wrappedBuffer(bytes));
    response
        .headers()
        .setInt("Content-Length", bytes.length)
        .set("Content-Type", type + "; charset=utf-8")
        .set("Content-Security-Policy", POLICY)
        .set("X-Content-Type-Options", "nosniff")
        .set("Referrer-Policy", "no-referrer")
        .set("Cache-Control", "no-cache");
    if (status == 405) {
      response.headers().set("Allow", "GET, HEAD");
    } else if (status == 503) {
      response.headers().set("Retry-After", "1");
    }
    return response;
  }
}
