package io.girank.tests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's S3 connector from {@code HADOOP_CLASSPATH}, against S3Proxy on loopback. */
@Tag("slow")
class S3Test {
  private static final Path FETCHED = Inputs.ROOT.resolve("tests/s3/target");
  private static final Path CONNECTOR = FETCHED.resolve("connector");
  private static final String NO_METADATA = "AWS_EC2_METADATA_DISABLED";
  private static final String INPUT = "s3a://graphs/in/links.nt.bz2";
  private static final List<String> FLAGS =
      List.of("--iterations", "3", "--top", "all", "--split-size", "8k");

  @TempDir static Path folder;
  private static Launch server;
  private static Map<String, String> settings;
  private static FileSystem bucket;
  private static Run expected;

  @BeforeAll
  static void start() throws Exception {
    Inputs.need(Files.exists(FETCHED.resolve("s3proxy.jar")), "What `mvn -f tests/s3` fetches");
    String endpoint;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      endpoint = "http://127.0.0.1:" + free.getLocalPort();
    }
    startServer(endpoint);
    System.setProperty("aws.disableEc2Metadata", "true");
    // With keys, endpoint and region all given, the SDK has nothing to ask any other host.
    settings =
        Map.of(
            "fs.s3a.endpoint", endpoint,
            "fs.s3a.endpoint.region", "us-east-1",
            "fs.s3a.cross.region.access.enabled", "false",
            "fs.s3a.path.style.access", "true",
            "fs.s3a.aws.credentials.provider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
            "fs.s3a.access.key", "dummy",
            "fs.s3a.secret.key", "dummy");
    bucket = openBucket();
    Path links = Samples.triples(folder);
    bucket.copyFromLocalFile(
        new org.apache.hadoop.fs.Path(links.toUri()), new org.apache.hadoop.fs.Path(INPUT));
    expected = Run.girank("pagerank", links, FLAGS);
  }

  private static void startServer(String endpoint) throws Exception {
    Path properties =
        Files.writeString(
            folder.resolve("s3proxy.properties"),
            """
            s3proxy.endpoint=%s
            s3proxy.authorization=aws-v4
            s3proxy.identity=dummy
            s3proxy.credential=dummy
            s3proxy.ignore-unknown-headers=true
            jclouds.provider=transient
            jclouds.identity=dummy
            jclouds.credential=dummy
            """
                .formatted(endpoint));
    server =
        new Launch(
            folder,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            FETCHED.resolve("s3proxy.jar"),
            "--properties",
            properties);
    server.await(() -> (server.outSoFar() + server.errSoFar()).contains("Started Server"));
  }

  /** The connector stays off the tests' class path, which the minicluster gives to its tasks. */
  private static FileSystem openBucket() throws Exception {
    List<URL> jars = new ArrayList<>();
    for (File jar : CONNECTOR.toFile().listFiles()) {
      jars.add(jar.toURI().toURL());
    }
    Configuration conf = new Configuration();
    conf.setClassLoader(new URLClassLoader(jars.toArray(URL[]::new), conf.getClassLoader()));
    settings.forEach(conf::set);
    FileSystem files = FileSystem.newInstance(URI.create("s3a://graphs"), conf);
    // Hadoop has no call that creates a bucket.
    Object client =
        MethodUtils.invokeMethod(
            MethodUtils.invokeMethod(files, true, "getS3AInternals"),
            true,
            "getAmazonS3Client",
            "test");
    Consumer<Object> named =
        request -> Failable.call(() -> MethodUtils.invokeMethod(request, true, "bucket", "graphs"));
    MethodUtils.invokeMethod(client, "createBucket", named);
    return files;
  }

  @AfterAll
  static void stop() throws IOException {
    if (bucket != null) {
      bucket.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @Test
  void anEmbeddedRunReadsCommitsAndLocks() throws Exception {
    org.apache.hadoop.fs.Path output = new org.apache.hadoop.fs.Path("s3a://graphs/out/embedded");
    RemoteLocks locks = new RemoteLocks(bucket, output);

    locks.aLiveHolderKeepsOthersOutAndADeadOneDoesNot(
        () -> pagerank(Map.of(), "s3a://graphs/in/*.bz2", "-o", output, "--overwrite"));

    assertCommitted(output);
    locks.aHolderOnAnotherMachineCountsAsAlive();
  }

  @Test
  void tasksOnAClusterGetTheConnectorAndReplaceAResult() throws Exception {
    Minicluster cluster = Minicluster.get();
    org.apache.hadoop.fs.Path output = new org.apache.hadoop.fs.Path("s3a://graphs/out/cluster");
    pagerank(Map.of(), Inputs.links(folder, "a>b"), "-o", output, "--threads", 5).ok();

    pagerank(
            Map.of("HADOOP_CONF_DIR", cluster.site().toString()),
            INPUT,
            "-o",
            output,
            "--overwrite",
            "-Dmapreduce.map.env." + NO_METADATA + "=true",
            "-Dyarn.app.mapreduce.am.env." + NO_METADATA + "=true",
            "--cluster")
        .isLike(expected);

    assertCommitted(output);
    cluster.awaitIdle();
  }

  @Test
  void aConnectorWithoutItsSdkIsNamed() throws Exception {
    String alone =
        CONNECTOR.toFile().listFiles((in, name) -> name.startsWith("hadoop-aws"))[0].getPath();
    Run run = pagerank(Map.of("HADOOP_CLASSPATH", alone), INPUT);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(1)
        .contains("the class software.amazon.", "to HADOOP_CLASSPATH");
  }

  private static void assertCommitted(org.apache.hadoop.fs.Path output) throws IOException {
    assertThat(Stream.of(bucket.listStatus(output)).map(file -> file.getPath().getName()))
        .contains("_SUCCESS", "run.json")
        .noneMatch(name -> name.matches("_girank-(work|lock).*"));
    Map<String, Double> scores = new HashMap<>();
    for (org.apache.hadoop.fs.FileStatus part :
        bucket.globStatus(new org.apache.hadoop.fs.Path(output, "part-*"))) {
      try (InputStream in = bucket.open(part.getPath())) {
        new String(in.readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.split("\t"))
            .forEach(row -> scores.put(row[0], Double.valueOf(row[1])));
      }
    }
    expected.hasScores(scores, 1e-12);
  }

  private static Run pagerank(Map<String, String> variables, Object... arguments) throws Exception {
    Map<String, String> environment = new HashMap<>();
    environment.put("HADOOP_CLASSPATH", ":" + CONNECTOR + "/*");
    environment.put(NO_METADATA, "true");
    environment.putAll(variables);
    List<String> keys = settings.entrySet().stream().map(setting -> "-D" + setting).toList();
    return new Launch(
            folder, environment, Launch.INSTALLED, "pagerank", FLAGS, keys, Run.words(arguments))
        .end();
  }
}
