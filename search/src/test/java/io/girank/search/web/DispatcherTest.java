package io.girank.search.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.search.web.Dispatcher.Route;
import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class DispatcherTest {
  @Test
  void questionsBeyondTheQueueAreTurnedAwayWhileFilesAreStillSent() {
    CountDownLatch gate = new CountDownLatch(1);
    Route slow =
        new Route(
            "/slow",
            List.of(),
            parameters -> {
              Uninterruptibles.awaitUninterruptibly(gate);
              return NodeJson.object();
            });
    Reply file = new Reply(HttpResponseStatus.OK, "text/html", "page");
    Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
    int taken = Dispatcher.AT_ONCE + Dispatcher.WAITING;
    try (Dispatcher dispatcher = new Dispatcher(Map.of("/", file), List.of(slow), warning -> {})) {
      for (int i = 0; i <= taken; i++) {
        dispatcher.answer("/slow", reply -> statuses.add(reply.status().code()));
      }
      dispatcher.answer("/", reply -> statuses.add(reply.status().code()));
      List<Integer> early = List.copyOf(statuses);
      gate.countDown();
      assertThat(early).containsExactly(503, 200);
    }
    assertThat(statuses).filteredOn(status -> status == 200).hasSize(taken + 1);
  }
}
