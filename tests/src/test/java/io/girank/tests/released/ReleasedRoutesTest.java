package io.girank.tests.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.api.Index;
import io.girank.api.Server;
import io.girank.api.event.Listener;
import io.girank.tests.Launch;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The released HTTP routes, served from the released link index. */
class ReleasedRoutesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  @TempDir static Path folder;
  private static Launch server;
  private static URI address;

  @BeforeAll
  static void serve() throws Exception {
    server = Launch.girank(folder, "serve", Release.copy("link-index", folder), "--port", 0);
    server.await(() -> server.outSoFar().endsWith("\n"));
    address = URI.create(server.outSoFar().strip());
    assertThat(address).hasHost("127.0.0.1");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  static List<Arguments> routes() {
    return Release.table("routes.tsv").stream()
        .map(row -> Arguments.of(row.get(0), row.get(1), row.size() > 2 ? row.get(2) : ""))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("routes")
  void aRouteAnswersWithAllThatItDid(String route, String type, String answer) throws Exception {
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(address.resolve(route)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith(type);
    assertThat(response.body()).isNotBlank();
    if (!answer.isEmpty()) {
      assertIncludes(JSON.readTree(response.body()), JSON.readTree(answer), "answer");
    }
  }

  /** Objects may have gained fields; nothing else may differ. */
  private static void assertIncludes(JsonNode actual, JsonNode released, String place) {
    assertThat(actual.getNodeType()).as(place).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      released.forEachEntry(
          (name, value) -> assertIncludes(actual.path(name), value, place + "." + name));
    } else if (released.isArray()) {
      assertThat(actual.size()).as("length of " + place).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertIncludes(actual.get(i), released.get(i), place + "[" + i + "]");
      }
    } else if (released.isNumber()) {
      assertThat(actual.asDouble()).as(place).isCloseTo(released.asDouble(), within(1e-6));
    } else {
      assertThat(actual.asText()).as(place).isEqualTo(released.asText());
    }
  }

  @Test
  void theSecondReleasesRoutesAnswerWithAllThatTheyDid() throws Exception {
    try (Index index = Index.open(Release.copySecond("tag-index", folder));
        Server second = index.serve("127.0.0.1", 0, Listener.NONE)) {
      for (List<String> route : Release.table(Release.second("routes.tsv"))) {
        HttpResponse<String> response =
            CLIENT.send(
                HttpRequest.newBuilder(second.url().resolve(route.get(0))).build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(route.get(0)).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElse(""))
            .startsWith(route.get(1));
        if (route.size() > 2) {
          assertIncludes(JSON.readTree(response.body()), JSON.readTree(route.get(2)), route.get(0));
        }
      }
    }
  }
}
