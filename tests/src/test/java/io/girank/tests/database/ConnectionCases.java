package io.girank.tests.database;

import static io.girank.tests.Run.girank;
import static io.girank.tests.database.DatabaseServer.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.api.Job;
import io.girank.api.Runner;
import io.girank.api.event.Listener;
import io.girank.api.event.Progress;
import io.girank.engine.JobFailedException;
import io.girank.pagerank.PageRank;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only a server has: a password, and a connection that can break. */
abstract class ConnectionCases extends Cases {
  ConnectionCases(Engine engine) {
    super(engine);
  }

  @Test
  void aWrongPasswordGetsOneLineAndIsNotRepeatedEvenInTheLog() throws Exception {
    String wrong = database.urlWithoutPassword + "&password=wr0ng-one";
    Run run = Launch.girank(folder, "pagerank", "sql:t", "--database", wrong).end();
    inOneLine(run).refused("refuses the login", "GIRANK_DATABASE_PASSWORD");
    Run verbose =
        Launch.girank(folder, "pagerank", "sql:t", "--database", wrong, "--verbose").end();
    assertThat(run.err() + verbose.err()).doesNotContain("wr0ng");
    inOneLine(girank("pagerank", "sql:t", "--database", database.urlWithoutPassword))
        .refused("refuses the login");
  }

  @Test
  void theRightPasswordIsInNoOutputAndNoFile() throws Exception {
    database.table("links", LINKS);
    String beforeHost = database.urlWithoutPassword.replace("//", "//girank:" + PASSWORD + "@");
    Run run =
        Launch.girank(
                folder, "pagerank", "sql:links", "--database", beforeHost, "--verbose", "-o", "out")
            .end();
    run.isLike(ranked().printed());
    Run inspected = database.girank("inspect", "sql:links").ok();
    assertThat(inspected.out() + inspected.err()).contains("--database").doesNotContain(PASSWORD);
    assertNoFileHasThePassword("out/run.json");
  }

  @Test
  void aServerThatIsDownOrAURLThatIsWrongGetsOneLine() throws Exception {
    try (Socket unheard = new Socket()) {
      // Bound but not listening, the port is ours and refuses.
      unheard.bind(new InetSocketAddress("127.0.0.1", 0));
      inOneLine(
              girank(
                  "pagerank",
                  "sql:t",
                  "--database",
                  database.url.replaceFirst(":\\d+/", ":" + unheard.getLocalPort() + "/")))
          .failed("cannot be opened");
    }
    inOneLine(girank("pagerank", "sql:t", "--database", database.url.replace("/site", "/sitex")))
        .refused("sitex");
    inOneLine(
            Launch.girank(
                    folder,
                    "pagerank",
                    "sql:t",
                    "--database",
                    database.url.replaceFirst(":\\d+/", ":port/"))
                .end())
        .refused("jdbc:");
  }

  @Test
  void aConnectionThatIsLostWhileReadingFailsTheRun() throws Exception {
    database.execute("CREATE TABLE t (n INTEGER)");
    database.insert("t", IntStream.range(0, 2000).mapToObj(List::of));
    AtomicBoolean dropped = new AtomicBoolean();
    Listener dropper =
        new Listener() {
          @Override
          public void progress(Progress progress) {
            if (!dropped.getAndSet(true)) {
              assertThatCode(database::dropOtherConnections).doesNotThrowAnyException();
            }
          }
        };
    try (Runner runner = Runner.builder().database(database.url).open()) {
      assertThatThrownBy(
              () ->
                  runner.run(
                      Job.of(
                              PageRank.ALGORITHM,
                              "sql:SELECT a.n AS source, b.n AS target FROM t a, t b")
                          .listener(dropper)))
          .isInstanceOf(JobFailedException.class)
          .message()
          .contains("was lost while reading")
          .hasLineCount(1)
          .doesNotContain(PASSWORD);
    }
  }

  @Test
  void aConnectionThatIsLostWhileWritingFailsTheExport() throws Exception {
    Path result = ranked().folder();
    database.table("ranks", "name\nold\n");
    database.execute("BEGIN", "UPDATE ranks SET name = 'held'");
    CompletableFuture<Run> export =
        CompletableFuture.supplyAsync(
            () -> database.export(result, "--table", "ranks", "--overwrite"));
    while (database.tables().size() == 1 && !export.isDone()) {
      Thread.sleep(20);
    }
    database.dropOtherConnections();
    inOneLine(export.get()).failed("was lost while writing");
    database.execute("ROLLBACK");
    assertThat(database.rows("SELECT * FROM ranks")).containsExactly(List.of("old"));
  }
}
