package io.girank.search.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.engine.BadInputException;
import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchServerTest {
  private static final int CLIENTS = 32;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static SearchIndex index;
  private static SearchServer server;

  /** Each seed has a start node and an elm next to it, and no other node. */
  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    Map<String, List<Integer>> hops = new HashMap<>();
    for (int i = 0; i < CLIENTS; i++) {
      List<Integer> vector = new ArrayList<>(Collections.nCopies(CLIENTS, -1));
      vector.set(i, 1);
      hops.put("start_" + i, vector);
      hops.put("elm_" + i, vector);
    }
    Fixture fixture = new Fixture(folder, false).distances("2", hops).titles("ኢትዮጵያ");
    fixture.builder.text("elm_7", "An <b>old</b> elm.");
    index = fixture.open();
    server = SearchServer.start(index, "127.0.0.1", 0, System.err::println);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    index.close();
  }

  private static HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return CLIENT.send(
        HttpRequest.newBuilder(server.url().resolve(path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static JsonNode json(String path, int status) throws IOException, InterruptedException {
    HttpResponse<String> response = get(path);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    return new ObjectMapper().readTree(response.body());
  }

  private static String raw(String head) throws IOException {
    try (Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
      socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void aHitHasItsSnippetHopsAndPartsThatAddUp() throws Exception {
    JsonNode answer = json("/api/search?q=elm&from=start_7&top=2", 200);
    assertThat(answer.path("total").asInt()).isEqualTo(CLIENTS);
    assertThat(answer.path("hits")).hasSize(2);
    JsonNode hit = answer.at("/hits/0");
    assertThat(
            Stream.of("name", "label", "snippet", "hops", "shared_seeds")
                .map(field -> hit.path(field).asText()))
        .containsExactly("elm_7", "elm 7", "An <b>old</b> elm.", "2", "1");
    assertThat(hit.path("marks")).hasToString("[[14,17]]");
    assertThat(hit.path("parts").valueStream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(hit.path("score").asDouble(), within(1e-9));
    assertThat(answer.at("/hits/1/hops").isNull()).isTrue();
  }

  @Test
  void nodesAreLookedUpAndSuggested() throws Exception {
    assertThat(json("/api/node?name=elm_3&from=start+3", 200).path("hops").asInt()).isEqualTo(2);
    assertThat(json("/api/suggest?q=start+3", 200).findValuesAsText("id"))
        .containsExactly("start_3", "start_30", "start_31");
    assertThat(
            json("/api/search?q=%E1%8A%A2%E1%89%B5%E1%8B%AE%E1%8C%B5%E1%8B%AB&from=", 200)
                .at("/hits/0/name")
                .asText())
        .isEqualTo("ኢትዮጵያ");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/search?q=elm&from=Nobody, 404, Nobody",
    "/api/search, 400, q is missing",
    "/api/search?q=elm&top=1001, 400, 1000",
    "/api/search?q=elm&top=x, 400, top",
    "/api/search?q=elm&weight=fame=1, 400, fame",
    "/api/node?name=Nobody, 404, Nobody",
    "/run.json, 404, nothing"
  })
  void aWrongRequestGetsAStatusAndAReason(String path, int status, String reason) throws Exception {
    assertThat(json(path, status).path("error").asText()).contains(reason);
  }

  @Test
  void oversizedRequestsAndOtherMethodsAreRefused() throws Exception {
    assertThat(json("/api/search?q=" + "a".repeat(100_000), 414).path("error").asText())
        .contains("longer");
    assertThat(raw("GET / HTTP/1.1\r\nCookie: " + "a".repeat(50_000)))
        .startsWith("HTTP/1.1 431")
        .contains("headers");
    assertThat(raw("GET / HTTP/1.1\r\nContent-Length: 999999999"))
        .startsWith("HTTP/1.1 413")
        .contains("no body");
    assertThat(raw("DELETE / HTTP/1.1")).startsWith("HTTP/1.1 405");
    assertThat(raw("GET /api/search?q=%zz HTTP/1.1")).startsWith("HTTP/1.1 400");
  }

  @Test
  void aLoopbackServerAnswersOnlyToLocalNames() throws IOException {
    assertThat(raw("GET /api/index HTTP/1.1\r\nHost: elsewhere.example"))
        .startsWith("HTTP/1.1 403");
    assertThat(raw("HEAD /api/index HTTP/1.1\r\nHost: localhost:80"))
        .startsWith("HTTP/1.1 200")
        .endsWith("\r\n\r\n");
  }

  @Test
  void thePageMayLoadNothingFromOutside() throws Exception {
    assertThat(get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe", "http");
  }

  @Test
  void aPortInUseIsNamed() {
    int port = server.url().getPort();
    assertThatThrownBy(() -> SearchServer.start(index, "127.0.0.1", port, warning -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("port " + port);
  }

  @Test
  void concurrentClientsEachGetTheirOwnAnswers() throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    CountDownLatch ready = new CountDownLatch(CLIENTS);
    List<Callable<Void>> calls =
        IntStream.range(0, CLIENTS)
            .<Callable<Void>>mapToObj(
                client ->
                    () -> {
                      ready.countDown();
                      ready.await();
                      for (int i = 0; i < 10; i++) {
                        assertThat(
                                json("/api/search?q=elm&from=start_" + client, 200)
                                    .at("/hits/0/name")
                                    .asText())
                            .isEqualTo("elm_" + client);
                      }
                      return null;
                    })
            .toList();
    try {
      for (Future<Void> call : clients.invokeAll(calls)) {
        call.get();
      }
    } finally {
      clients.shutdown();
    }
  }
}
