package io.girank.tests;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** File systems whose connector is not on the class path. */
class ConnectorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "s3a, add hadoop-aws and the jars that it needs to HADOOP_CLASSPATH",
    "gs, add hadoop-gcp",
    "abfss, add hadoop-azure",
    "s3, write s3a:// instead",
    "homemade, add its jar"
  })
  void theMissingConnectorIsNamedWhereverAPathGoes(String scheme, String wayOut) {
    String path = scheme + "://bucket/graph";
    Path links = Inputs.links(folder, "a>b");
    for (List<?> command :
        List.of(
            List.of("pagerank", path),
            List.of("pagerank", links, "-o", path),
            List.of("pagerank", links, "--redirects", path),
            List.of("pagerank", links, "--labels", path),
            List.of("pagerank", links, "--warm-start", path),
            List.of("inspect", path),
            List.of("export", path, "--to", folder.resolve("ranks.csv")))) {
      Run.girank(command).refused(path, "needs a connector for " + scheme + "://", wayOut);
    }
  }
}
