package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.api.Server;
import io.girank.api.Site;
import io.girank.api.event.Listener;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server follows its folder, while clients ask without a pause. */
@Tag("slow")
class RebuiltIndexTest {
  private static final int CLIENTS = 3;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final AtomicBoolean over = new AtomicBoolean();
  private final Listener listener =
      new Listener() {
        @Override
        public void notice(String sentence) {
          heard.add(sentence);
        }

        @Override
        public void message(String sentence) {
          heard.add(sentence);
        }
      };

  @TempDir Path folder;

  @Test
  void noRequestFailsAndADamagedIndexIsPassedOver() throws Exception {
    Path live = build("live", "first");
    Path spare = build("spare", "third");
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try (Server server = Server.following(live, "127.0.0.1", 0, Site.plain(), listener)) {
      List<Future<List<String>>> clients =
          Stream.generate(() -> threads.submit(() -> editionsSeen(server))).limit(CLIENTS).toList();
      assertThat(edition(server)).isEqualTo("first");
      build("live", "second");
      await("Now serving the new index");
      assertThat(edition(server)).isEqualTo("second");

      for (String part : List.of("lucene", "graph", "seed-distances")) {
        replace(live, damagedCopy(spare, part));
        await("is damaged");
        assertThat(edition(server)).isEqualTo("second");
      }
      FileUtils.deleteDirectory(live.toFile());
      await("There is no index folder");
      assertThat(edition(server)).isEqualTo("second");

      Files.createSymbolicLink(live, spare);
      await("Now serving the new index");
      over.set(true);
      for (Future<List<String>> client : clients) {
        assertThat(client.get()).containsExactly("first", "second", "third");
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private Path build(String name, String edition) {
    Path index = folder.resolve(name);
    Run.girank(
            "index",
            "-o",
            index,
            "--overwrite",
            "--links",
            Inputs.links(folder, "start>%s %1$s>end".formatted(edition)))
        .ok();
    return index;
  }

  private Path damagedCopy(Path index, String part) throws IOException {
    Path copy = folder.resolve("damaged-" + part);
    FileUtils.copyDirectory(index.toFile(), copy.toFile());
    try (Stream<Path> files = Files.walk(copy.resolve(part))) {
      Path largest =
          files
              .filter(Files::isRegularFile)
              .max(Comparator.comparingLong(file -> file.toFile().length()))
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(largest);
      bytes[bytes.length / 2]++;
      Files.write(largest, bytes);
    }
    return copy;
  }

  private static void replace(Path index, Path next) throws IOException {
    FileUtils.deleteDirectory(index.toFile());
    Files.move(next, index);
  }

  private void await(String words) throws InterruptedException {
    String sentence;
    do {
      sentence = heard.poll(2, TimeUnit.MINUTES);
      assertThat(sentence).as(words).isNotNull();
    } while (!sentence.contains(words));
  }

  /** Each in turn, up to one answer after the end. */
  private List<String> editionsSeen(Server server) throws IOException, InterruptedException {
    List<String> seen = new ArrayList<>();
    boolean last = false;
    while (!last) {
      last = over.get();
      assertThat(get(server, "search?q=end&from=start").path("total").asInt()).isOne();
      String edition = edition(server);
      if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(edition)) {
        seen.add(edition);
      }
    }
    return seen;
  }

  private String edition(Server server) throws IOException, InterruptedException {
    return get(server, "connect?from=start&to=end").at("/nodes/1/name").asText();
  }

  private JsonNode get(Server server, String route) throws IOException, InterruptedException {
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(server.url().resolve("api/" + route)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }
}
