package io.girank.tests.cluster;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cluster that asks for Kerberos, with a real KDC. */
@Tag("slow")
class KerberosTest {
  private static final String LINKS =
      "@prefix : <http://example.org/> .\n:a :to :b, :old . :b :to :c . :c :to :a . :d :to :old .\n";
  private static final List<String> FLAGS = List.of("--iterations", "3", "--top", "all");

  @TempDir static Path folder;
  private static Launch cluster;
  private static String site;
  private static String web;

  @BeforeAll
  static void start() throws Exception {
    Minicluster.needClosedNetwork();
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("links.ttl"), LINKS);
    Files.writeString(data.resolve("moved.tsv"), "http://example.org/old\thttp://example.org/c\n");
    cluster =
        new Launch(
            folder,
            Map.of("CLASSPATH", System.getProperty("java.class.path") + ":" + folder),
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "-Dproject.root=" + Inputs.ROOT,
            SecureCluster.class.getName(),
            folder);
    cluster.await(() -> cluster.outSoFar().matches("(?s).*\thttp://.*\n"));
    String[] last = cluster.outSoFar().lines().reduce("", (earlier, later) -> later).split("\t");
    site = last[0];
    web = "webhdfs://localhost:" + URI.create(last[1]).getPort();
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  void tasksReachTheNameNodesOfInputSideFileAndOutput() throws Exception {
    pagerank(
            site,
            "ticket",
            "hdfs://links/links.ttl",
            "--redirects",
            at("tables") + "/moved.tsv",
            "-o",
            at("results") + "/ranks",
            "--cluster")
        .isLike(local("--redirects", folder.resolve("data/moved.tsv")));
  }

  @Test
  void anEmbeddedRunReadsAndWritesSecureHdfs() throws Exception {
    pagerank(
            site,
            "ticket",
            "hdfs://links/links.ttl",
            "--redirects",
            web + "/moved.tsv",
            "-o",
            at("results") + "/embedded")
        .isLike(local("--redirects", folder.resolve("data/moved.tsv")));
  }

  @Test
  void aMissingTicketIsNamedWhereverItShows() throws Exception {
    String noTicket = "no ticket or it has expired; get one with kinit";
    pagerank(site, "none", "hdfs://links/links.ttl").refused(noTicket);
    pagerank(site, "none", web + "/links.ttl").refused(noTicket);
    pagerank(site, "none", "data/links.ttl", "-o", at("results") + "/none").refused(noTicket);
    pagerank(site, "none", "data/links.ttl", "--cluster").refused(noTicket);
  }

  @Test
  void missingSettingsAreNamed() throws Exception {
    pagerank("", "ticket", at("home") + "/links.ttl").refused("Kerberos", "HADOOP_CONF_DIR");
    pagerank("", "none", web + "/links.ttl").refused("Kerberos", "HADOOP_CONF_DIR");
  }

  @Test
  void aRunOnLocalFilesNeedsNoTicket() throws Exception {
    pagerank(site, "none", "data/links.ttl", "-o", "here", "--checkpoint-every", 2).isLike(local());
  }

  private static String at(String nameService) {
    Configuration conf = new Configuration(false);
    conf.addResource(new org.apache.hadoop.fs.Path(Path.of(site, "hdfs-site.xml").toUri()));
    return "hdfs://" + conf.get("dfs.namenode.rpc-address." + nameService);
  }

  private static Run local(Object... flags) {
    return Run.girank("pagerank", folder.resolve("data/links.ttl"), FLAGS, Run.words(flags));
  }

  private static Run pagerank(String settings, String ticket, Object... arguments)
      throws Exception {
    Map<String, String> environment =
        Map.of(
            "HADOOP_CONF_DIR", settings,
            "KRB5_CONFIG", folder.resolve("krb5.conf").toString(),
            "KRB5CCNAME", folder.resolve(ticket).toString());
    return new Launch(
            folder, environment, Launch.INSTALLED, "pagerank", FLAGS, Run.words(arguments))
        .end();
  }
}
