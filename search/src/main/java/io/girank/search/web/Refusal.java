package io.girank.search.web;

import io.netty.handler.codec.http.HttpResponseStatus;

/** A request that gets a 4xx status and a reason. */
final class Refusal extends RuntimeException {
  private final int status;

  Refusal(HttpResponseStatus status, String reason) {
    super(reason);
    this.status = status.code();
  }

  Refusal(String reason) {
    this(HttpResponseStatus.BAD_REQUEST, reason);
  }

  Reply reply() {
    return Reply.error(HttpResponseStatus.valueOf(status), getMessage());
  }
}
