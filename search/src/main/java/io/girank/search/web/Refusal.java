package io.girank.search.web;

/** A request that gets a 4xx status and a reason. */
final class Refusal extends RuntimeException {
  private final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }

  Refusal(String reason) {
    this(400, reason);
  }

  Reply reply() {
    return Reply.error(status, getMessage());
  }
}
