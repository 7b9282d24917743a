package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import io.girank.search.web.Dispatcher.Route;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DispatcherTest {
  private final CountDownLatch gate = new CountDownLatch(1);
  private final Semaphore started = new Semaphore(0);
  private final Semaphore interrupted = new Semaphore(0);
  private final BlockingQueue<Integer> statuses = new LinkedBlockingQueue<>();
  private SearchIndex index;
  private Dispatcher dispatcher;

  /** The route {@code /slow} answers when the gate opens, or at once with {@code now}. */
  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    index = new Fixture(folder, false).titles("a").open();
    Route slow =
        new Route(
            "/slow",
            List.of("precision", "now"),
            (unused, parameters) -> {
              try {
                if (parameters.find("now").isEmpty()) {
                  started.release();
                  gate.await();
                }
              } catch (InterruptedException e) {
                interrupted.release();
                throw new CancellationException();
              }
              return NodeJson.object();
            });
    Route quick = new Route("/quick", List.of(), (unused, parameters) -> NodeJson.object());
    Reply file = new Reply(200, "text/html", "page");
    dispatcher = new Dispatcher(Map.of("/", file), index, List.of(slow, quick), warning -> {});
  }

  @AfterEach
  void stop() throws IOException {
    gate.countDown();
    dispatcher.close();
    index.close();
  }

  private Runnable ask(String address) {
    return dispatcher.answer(address, reply -> statuses.add(reply.status()));
  }

  private int status(String address) throws InterruptedException {
    ask(address);
    return statuses.take();
  }

  private SearchServer server() {
    InetSocketAddress address = new InetSocketAddress("127.0.0.1", 0);
    return new SearchServer(address, new RequestGuard(address, List.of()), dispatcher);
  }

  private Socket askSlowly(SearchServer server) throws IOException, InterruptedException {
    Socket client = new Socket(server.url().getHost(), server.url().getPort());
    client.getOutputStream().write("GET /slow HTTP/1.1\r\n\r\n".getBytes(UTF_8));
    started.acquire();
    return client;
  }

  @Test
  void aFullQueueTurnsAwayOnlyItsOwnRoute() throws InterruptedException {
    int taken = Dispatcher.AT_ONCE + Dispatcher.WAITING;
    for (int i = 0; i < taken; i++) {
      ask("/slow");
    }
    assertThat(List.of(status("/slow"), status("/"), status("/quick")))
        .containsExactly(503, 200, 200);
    gate.countDown();
    dispatcher.close();
    assertThat(statuses).hasSize(taken).containsOnly(200);
  }

  @Test
  void preciseQuestionsLeaveTurnsForOthersOfTheirRoute() throws InterruptedException {
    for (int i = 0; i < 30; i++) {
      ask("/slow?precision=1e-7");
    }
    assertThat(status("/slow?now=1")).isEqualTo(200);
  }

  @Test
  void aDroppedQuestionGivesUpItsPlaceAndNeverRuns() {
    for (int i = 0; i < Dispatcher.AT_ONCE; i++) {
      ask("/slow");
    }
    for (int i = 0; i < 2 * Dispatcher.WAITING; i++) {
      ask("/slow").run();
    }
    gate.countDown();
    dispatcher.close();
    assertThat(statuses).hasSize(Dispatcher.AT_ONCE).containsOnly(200);
  }

  @Test
  void aClientThatHangsUpInterruptsItsQuestion() throws Exception {
    try (SearchServer server = server()) {
      askSlowly(server).close();
      assertThat(interrupted.tryAcquire(1, TimeUnit.MINUTES)).isTrue();
    }
  }

  @Test
  void aClientThatHasOnlyFinishedSendingGetsItsWholeAnswer() throws Exception {
    try (SearchServer server = server();
        Socket client = askSlowly(server)) {
      client.shutdownOutput();
      assertThat(client.getInputStream().readNBytes(3)).asString(UTF_8).isEqualTo("HTT");
      gate.countDown();
      assertThat(client.getInputStream())
          .asString(UTF_8)
          .startsWith("P/1.1 200 OK\r\n")
          .endsWith("{}\n");
    }
  }

  @Test
  void closingTheIndexWaitsForRunningQuestionsAndRefusesLaterOnes() throws Exception {
    ask("/slow");
    started.acquire();
    CompletableFuture<Void> closing =
        CompletableFuture.runAsync(() -> assertThatNoException().isThrownBy(index::close));
    while (status("/quick") != 503) {
      Thread.yield();
    }
    assertThat(closing).isNotDone();
    gate.countDown();
    assertThat(statuses.take()).isEqualTo(200);
    closing.get();
  }
}
