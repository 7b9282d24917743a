package io.girank.search.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.search.Fixture;
import io.girank.search.SearchIndex;
import io.girank.search.web.Dispatcher.Route;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the server to the OpenAPI file that it serves. */
class OpenApiTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static SearchIndex index;
  private static SearchServer server;
  private static JsonNode document;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    Fixture fixture = new Fixture(folder, true).ranks(Map.of("Blue_Train", 0.7, "Solar", 0.3));
    fixture.builder.assignment("ann", "jazz", "Blue_Train");
    fixture.builder.assignment("bob", "jazz", "Blue_Train");
    fixture.builder.assignment("bob", "jazz", "Solar");
    fixture.builder.text("Blue_Train", "A jazz record.");
    index = fixture.open();
    server =
        SearchServer.start(index, "127.0.0.1", 0, Appearance.PLAIN, List.of(), System.err::println);
    document = get("/api/openapi.json", Map.of(), 200);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
    index.close();
  }

  private static JsonNode get(String path, Map<String, String> parameters, int status)
      throws IOException, InterruptedException {
    String address =
        parameters.entrySet().stream()
            .map(Object::toString)
            .collect(Collectors.joining("&", path + "?", ""));
    HttpResponse<String> response =
        CLIENT.send(
            HttpRequest.newBuilder(server.url().resolve(address)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as("%s: %s", address, response.body()).isEqualTo(status);
    return new ObjectMapper().readTree(response.body());
  }

  static List<String> paths() {
    return document.path("paths").propertyStream().map(Map.Entry::getKey).toList();
  }

  private static JsonNode operation(String path) {
    return document.path("paths").path(path).path("get");
  }

  private static Map<String, String> examples(String path) {
    Map<String, String> examples = new TreeMap<>();
    for (JsonNode parameter : operation(path).path("parameters")) {
      JsonNode example = parameter.path("example");
      examples.put(
          parameter.path("name").asText(), (example.isArray() ? example.get(0) : example).asText());
    }
    return examples;
  }

  @Test
  void theFileHasExactlyTheServersRoutesAndParameters() {
    List<Route> routes = ApiRoutes.of(Appearance.PLAIN);
    assertThat(routes).map(Route::path).containsExactlyInAnyOrderElementsOf(paths());
    for (Route route : routes) {
      assertThat(route.parameters())
          .containsExactlyInAnyOrderElementsOf(examples(route.path()).keySet());
    }
  }

  @ParameterizedTest
  @MethodSource("paths")
  void theExampleIsAnsweredAsDescribed(String path) throws Exception {
    JsonNode answer = get(path, examples(path), 200);
    check(answer, operation(path).at("/responses/200/content/application~1json/schema"), path);
    for (String list : List.of("nodes", "hits", "ranks", "links")) {
      assertThat(answer.path(list).isArray() && answer.path(list).isEmpty())
          .as("no " + list)
          .isFalse();
    }
  }

  @ParameterizedTest
  @MethodSource("paths")
  void parametersAreRequiredAndBoundedAsDescribed(String path) throws Exception {
    for (JsonNode parameter : operation(path).path("parameters")) {
      String name = parameter.path("name").asText();
      Map<String, String> changed = examples(path);
      changed.remove(name);
      get(path, changed, parameter.path("required").asBoolean() ? 400 : 200);
      JsonNode schema = parameter.path("schema");
      Map<String, Integer> statuses = new TreeMap<>();
      schema
          .path("enum")
          .forEach(word -> statuses.putAll(Map.of(word.asText(), 200, "other", 400)));
      if (schema.has("minimum")) {
        statuses.put(schema.path("minimum").asText(), 200);
        statuses.put(schema.path("type").asText().equals("integer") ? "-1" : "1e-12", 400);
      }
      if (schema.has("maximum")) {
        statuses.put(schema.path("maximum").asText(), 200);
        statuses.put(String.valueOf(schema.path("maximum").asInt() + 1), 400);
      }
      for (Map.Entry<String, Integer> value : statuses.entrySet()) {
        changed.put(name, value.getKey());
        get(path, changed, value.getValue());
      }
    }
    check(
        get(path, Map.of("unknown", "1"), 400),
        document.at("/components/responses/Refusal/content/application~1json/schema"),
        path);
  }

  /** The schema and all that it refers to or is made of. */
  private static Stream<JsonNode> parts(JsonNode schema) {
    return schema.has("$ref")
        ? parts(document.at(schema.path("$ref").asText().substring(1)))
        : schema.has("allOf")
            ? schema.path("allOf").valueStream().flatMap(OpenApiTest::parts)
            : Stream.of(schema);
  }

  /** Stricter than JSON Schema: a field that is not described fails. */
  private static void check(JsonNode value, JsonNode schema, String place) {
    List<JsonNode> parts =
        parts(schema.has("oneOf") ? schema.path("oneOf").get(value.isNull() ? 1 : 0) : schema)
            .toList();
    String type =
        value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    for (JsonNode part : parts) {
      assertThat(part.path("type").toString()).as(place).contains(type);
      part.path("required")
          .forEach(
              name -> assertThat(value.has(name.asText())).as(place + " has " + name).isTrue());
      if (part.has("enum")) {
        assertThat(part.path("enum")).as(place).contains(value);
      }
      if (value.isArray()) {
        value.forEach(item -> check(item, part.path("items"), place + "[]"));
      }
    }
    value.forEachEntry(
        (name, field) -> {
          Optional<JsonNode> described =
              parts.stream()
                  .map(
                      part ->
                          part.path("properties").has(name)
                              ? part.path("properties").path(name)
                              : part.path("additionalProperties"))
                  .filter(JsonNode::isObject)
                  .findFirst();
          assertThat(described).as("schema of " + place + "." + name).isPresent();
          check(field, described.orElseThrow(), place + "." + name);
        });
  }
}
