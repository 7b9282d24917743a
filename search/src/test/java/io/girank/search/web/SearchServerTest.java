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
import org.junit.jupiter.params.provider.ValueSource;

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
    server =
        SearchServer.start(
            index,
            "127.0.0.1",
            0,
            Appearance.PLAIN,
            List.of("Search.Example.org"),
            System.err::println);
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
    "/api/search?q=elm&ofset=2, 400, ofset",
    "/api/search?q=elm&offset=10001, 400, 10000",
    "/api/index?q=elm, 400, takes none",
    "/api/search?q=elm&q=oak, 400, q takes one value",
    "/api/search?q=elm&top=1&top=, 400, top takes one value",
    "/api/search?q=elm&weight=rank=1&weight=Rank=2, 400, rank is given twice",
    "/api/node?name=elm_1&from=start_1&from=start_2, 400, from takes one value",
    "/api/related?from=elm_1, 409, girank index",
    "/api/recommend?user=ann, 409, girank index",
    "/api/connect?from=elm_1&to=elm_2, 409, girank index",
    "/api/neighbours?name=elm_1, 409, girank index",
    "/api/tagged?tag=jazz, 409, girank index",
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
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET /api/search?q=%zz HTTP/1.1", "GET /api/search?q=a b HTTP/1.1", "x"})
  void aMalformedRequestGetsJson(String line) throws IOException {
    assertThat(raw(line)).startsWith("HTTP/1.1 400").contains("application/json", "{\"error\":");
  }

  @Test
  void anAddressInRawUtf8IsAnswered() throws IOException {
    assertThat(raw("GET /api/node?name=ኢትዮጵያ HTTP/1.1"))
        .startsWith("HTTP/1.1 200")
        .contains("\"name\":\"ኢትዮጵያ\"");
    // These end in the bytes 0x85 and 0xA0, which Latin-1 takes for white space.
    assertThat(raw("GET /api/node?name=Åà HTTP/1.1")).startsWith("HTTP/1.1 404").contains("'Åà'");
  }

  @Test
  void anOffsetContinuesTheList() throws Exception {
    List<String> first = json("/api/search?q=elm&top=8&", 200).findValuesAsText("id");
    JsonNode later = json("/api/search?q=elm&top=3&offset=5", 200);
    assertThat(later.findValuesAsText("id")).isEqualTo(first.subList(5, 8));
    assertThat(later.at("/hits/0/rank").asInt()).isEqualTo(6);
    assertThat(json("/api/search?q=elm&offset=99", 200).path("hits")).isEmpty();
  }

  @Test
  void requestsSentTogetherAreAnsweredInOrder() throws IOException {
    assertThat(
            raw(
                "GET /api/node?name=elm_1 HTTP/1.1\r\n\r\nHEAD / HTTP/1.1\r\n\r\nGET /icon.svg HTTP/1.1\r\n\r\nGET /api/node?name=elm_2 HTTP/1.1"))
        .containsSubsequence("elm_1", "text/html", "<svg", "elm_2")
        .doesNotContain("<html");
  }

  /** Had the slow clients held the others up until they were dropped, they would get no answer. */
  @Test
  void slowClientsHoldNobodyUp() throws Exception {
    List<Socket> slow = new ArrayList<>();
    try {
      for (int i = 0; i < 200; i++) {
        slow.add(new Socket(server.url().getHost(), server.url().getPort()));
        slow.get(i).getOutputStream().write("GET /api/index HTTP/1.1\r\nHost: lo".getBytes(UTF_8));
      }
      assertThat(json("/api/search?q=elm", 200).path("hits")).isNotEmpty();
      for (Socket socket : slow) {
        socket.getOutputStream().write("calhost\r\nConnection: close\r\n\r\n".getBytes(UTF_8));
        assertThat(socket.getInputStream()).asString(UTF_8).startsWith("HTTP/1.1 200");
      }
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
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
  void anAllowedHostIsAnsweredAndTheRefusalNamesTheFlag() throws IOException {
    assertThat(raw("GET /api/index HTTP/1.1\r\nHost: search.example.ORG.:443"))
        .startsWith("HTTP/1.1 200");
    assertThat(raw("GET /api/index HTTP/1.1\r\nHost: other.search.example.org"))
        .startsWith("HTTP/1.1 403")
        .contains("--allow-host");
    assertThatThrownBy(
            () ->
                SearchServer.start(
                    index,
                    "127.0.0.1",
                    0,
                    Appearance.PLAIN,
                    List.of("https://example.org/"),
                    warning -> {}))
        .hasMessageContaining("--allow-host takes one host name");
  }

  @Test
  void severalStartsEachCountForTheirPartAndAreNoHits() throws Exception {
    double alone =
        json("/api/search?q=elm&from=start_7", 200).at("/hits/0/parts/closeness").asDouble();
    JsonNode hits =
        json("/api/search?q=elm&from=start_7&from=elm_9&from=start_3&from=start_7&top=99", 200)
            .path("hits");
    assertThat(hits.findValuesAsText("id")).doesNotContain("elm_9").hasSize(CLIENTS - 1);
    assertThat(hits.findValuesAsText("id").subList(0, 2))
        .containsExactlyInAnyOrder("elm_3", "elm_7");
    assertThat(hits.at("/1/parts/closeness").asDouble()).isCloseTo(alone / 3, within(1e-9));
    assertThat(hits.at("/1/hops").asInt()).isEqualTo(2);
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
    assertThatThrownBy(
            () ->
                SearchServer.start(
                    index, "127.0.0.1", port, Appearance.PLAIN, List.of(), warning -> {}))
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
