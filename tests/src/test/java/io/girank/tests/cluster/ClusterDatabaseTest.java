package io.girank.tests.cluster;

import static io.girank.tests.Run.girank;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Run;
import io.girank.tests.database.DatabaseServer;
import io.girank.tests.database.Engine;
import io.girank.tests.database.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.RemoteIterator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a database, through a cluster, and back. */
@Tag("slow")
class ClusterDatabaseTest {
  @Test
  void tablesAreRankedOnTheClusterWhichNeverSeesThePassword(@TempDir Path folder) throws Exception {
    String links =
        IntStream.range(0, 2000)
            .mapToObj(i -> "n" + i + "\tn" + i * i % 997 + "\n")
            .collect(Collectors.joining("", "source\ttarget\n", ""));
    String redirects = "source\ttarget\nn1\tn2\n";
    List<String> flags = Run.words("--iterations", 3, "--top", "all", "--split-size", "8k");
    try (TestDatabase database = TestDatabase.empty(Engine.POSTGRESQL, folder)) {
      database.table("links", links);
      database.table("moved", redirects);
      Minicluster cluster = Minicluster.get();
      Run run =
          cluster
              .girank(
                  folder,
                  "pagerank",
                  "sql:links",
                  "--redirects",
                  "sql:moved",
                  "--database",
                  database.url,
                  flags,
                  "--workers",
                  2,
                  "-o",
                  "/from-sql")
              .end();
      run.isLike(
          girank(
              "pagerank",
              Inputs.file(folder, links),
              "--redirects",
              Inputs.file(folder, redirects),
              flags));

      girank(
              "export",
              cluster.files().getUri() + "/from-sql",
              "--to",
              database.url,
              "--table",
              "ranks")
          .ok();
      assertThat(database.scores("SELECT name, score FROM ranks")).isEqualTo(run.scores());
      cluster.awaitIdle();
      assertThat(configurations(cluster))
          .anyMatch(text -> text.contains("/from-sql"))
          .noneMatch(text -> text.contains(DatabaseServer.PASSWORD));
      assertThat(cluster.read("/from-sql/run.json"))
          .contains("sql:links", "sql:moved")
          .doesNotContain(DatabaseServer.PASSWORD);
    }
  }

  /** Those of all jobs, as their history keeps them. */
  private static List<String> configurations(Minicluster cluster) throws IOException {
    List<String> texts = new ArrayList<>();
    RemoteIterator<LocatedFileStatus> files =
        cluster.files().listFiles(new org.apache.hadoop.fs.Path("/"), true);
    while (files.hasNext()) {
      String file = files.next().getPath().toString();
      if (file.endsWith("_conf.xml")) {
        texts.add(cluster.read(file));
      }
    }
    return texts;
  }
}
