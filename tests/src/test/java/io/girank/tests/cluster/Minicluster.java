package io.girank.tests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import io.girank.tests.Run;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.MiniDFSNNTopology;
import org.apache.hadoop.mapreduce.v2.MiniMRYarnCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;

/**
 * HDFS and YARN in this JVM, started once for all its tests. Tasks run in JVMs of their own, and
 * see only Hadoop's libraries and the job jar.
 */
final class Minicluster {
  static final int MEGABYTES = 4096;
  private static final Pattern NOT_HADOOPS =
      Pattern.compile(
          "girank|giraph|fastutil|rdf4j|jsoup|antlr|lucene|jena|selenium|kryo|yammer|iharder|typetools|org/json|codehaus/jackson|junit|jqwik|assertj|mockito|byte-?buddy|opentelemetry|icu4j|jgrapht|parquet|tukaani|zstd-jni|aircompressor|commons-pool|jts-core|fastexcel|opczip|aalto|/target/");
  private static final String KERBEROS = "java.security.krb5.conf";
  private static Minicluster shared;

  private final MiniDFSCluster hdfs;
  private final MiniMRYarnCluster yarn;
  private final Path home;
  private final Path site;
  private final String libraries;
  private final String quickJvm;

  /** {@code own} is laid over the usual settings. The first name service is the default. */
  Minicluster(String name, MiniDFSNNTopology nameServices, Map<String, String> own)
      throws IOException {
    home = home(name);
    site = home.resolve("conf");
    libraries = home.resolve("lib") + "/*";
    FileUtil.fullyDelete(home.toFile());
    Files.createDirectories(site);
    linkLibraries();
    // Giraph listens at the address of this host's name, so for the tasks that is loopback.
    Path hosts =
        Files.writeString(
            home.resolve("hosts"),
            "127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName() + "\n");
    quickJvm =
        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss512k -Djdk.net.hosts.file="
            + hosts
            + Optional.ofNullable(System.getProperty(KERBEROS))
                .map(file -> " -D" + KERBEROS + "=" + file)
                .orElse("");
    System.setProperty("test.build.data", home.toString());
    Configuration conf = settings();
    own.forEach(conf::set);
    hdfs =
        new MiniDFSCluster.Builder(conf, home.resolve("hdfs").toFile())
            .nnTopology(nameServices)
            .build();
    conf.set(
        "fs.defaultFS",
        hdfs.getURI(nameNode(nameServices.getNameservices().get(0).getId())).toString());
    yarn = new MiniMRYarnCluster("yarn");
    yarn.init(conf);
    yarn.start();
    writeSiteFiles();
  }

  /** HDFS does not start in a folder whose URI has escapes, as for a space. */
  private static Path home(String name) {
    Path target = Inputs.ROOT.resolve("tests/target").resolve(name);
    return target.toUri().getRawPath().contains("%")
        ? Path.of(System.getProperty("java.io.tmpdir"), "girank-minicluster-" + target.hashCode())
        : target;
  }

  /** Some of Hadoop's servers listen on every address, so there must be none but loopback. */
  static void needClosedNetwork() throws IOException {
    Inputs.need(
        NetworkInterface.networkInterfaces()
            .flatMap(NetworkInterface::inetAddresses)
            .allMatch(InetAddress::isLoopbackAddress),
        "a network with loopback only (unshare and ip)");
  }

  static synchronized Minicluster get() throws IOException {
    needClosedNetwork();
    if (shared == null) {
      String name = System.getProperty("minicluster.folder", "minicluster");
      shared = new Minicluster(name, MiniDFSNNTopology.simpleSingleNN(0, 0), Map.of());
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> shared.tasks("").forEach(ProcessHandle::destroyForcibly)));
    }
    return shared;
  }

  private void linkLibraries() throws IOException {
    Path lib = Files.createDirectories(home.resolve("lib"));
    int count = 0;
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      String coordinates =
          jar.subpath(Math.max(0, jar.getNameCount() - 5), jar.getNameCount()).toString();
      if (entry.endsWith(".jar") && !NOT_HADOOPS.matcher(coordinates).find()) {
        Files.createSymbolicLink(lib.resolve(count++ + "-" + jar.getFileName()), jar);
      }
    }
  }

  private Configuration settings() {
    Configuration conf = new YarnConfiguration();
    for (String service :
        List.of("yarn.resourcemanager", "yarn.nodemanager", "mapreduce.jobhistory")) {
      conf.set(service + ".bind-host", "127.0.0.1");
    }
    conf.set("mapreduce.jobhistory.admin.address", "127.0.0.1:0");
    conf.setInt(YarnConfiguration.YARN_MINICLUSTER_NM_PMEM_MB, MEGABYTES);
    conf.setInt(YarnConfiguration.RM_SCHEDULER_MINIMUM_ALLOCATION_MB, 64);
    conf.setInt(YarnConfiguration.RM_NM_HEARTBEAT_INTERVAL_MS, 100);
    conf.setBoolean(YarnConfiguration.NM_DISK_HEALTH_CHECK_ENABLE, false);
    conf.setFloat(YarnConfiguration.NM_MAX_PER_DISK_UTILIZATION_PERCENTAGE, 100);

    conf.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    conf.set("yarn.app.mapreduce.am.staging-dir", "/staging");
    conf.setInt("yarn.app.mapreduce.am.resource.mb", 512);
    conf.set("yarn.app.mapreduce.am.command-opts", "-Xmx400m " + quickJvm);
    conf.setInt("yarn.app.mapreduce.am.scheduler.heartbeat.interval-ms", 100);
    conf.setInt("mapreduce.client.progressmonitor.pollinterval", 200);
    conf.setInt("mapreduce.client.completion.pollinterval", 200);
    conf.setInt("mapreduce.client.submit.file.replication", 1);
    conf.set("mapreduce.map.java.opts", quickJvm);
    conf.setInt("mapreduce.map.memory.mb", 768);
    conf.set("mapreduce.application.classpath", libraries);
    conf.set("mapreduce.admin.user.env", "JAVA_HOME=" + System.getProperty("java.home"));
    conf.set("yarn.app.mapreduce.am.env", "JAVA_HOME=" + System.getProperty("java.home"));
    return conf;
  }

  private void writeSiteFiles() throws IOException {
    Configuration conf = new Configuration(yarn.getConfig());
    // With this set, tasks would get the class path of whoever submits the job.
    conf.setBoolean(YarnConfiguration.IS_MINI_YARN_CLUSTER, false);
    conf.set("yarn.application.classpath", libraries);
    try (OutputStream out = Files.newOutputStream(site.resolve("core-site.xml"))) {
      conf.writeXml(out);
    }
    for (String name : List.of("hdfs", "yarn", "mapred")) {
      Files.copy(site.resolve("core-site.xml"), site.resolve(name + "-site.xml"));
    }
  }

  MiniDFSCluster hdfs() {
    return hdfs;
  }

  /** The index of a name service's first NameNode. HDFS does not number them in the order given. */
  int nameNode(String nameService) {
    return Stream.of(hdfs.getNameNodeInfos())
        .map(MiniDFSCluster.NameNodeInfo::getNameserviceId)
        .toList()
        .indexOf(nameService);
  }

  /** The folder for {@code HADOOP_CONF_DIR}. */
  Path site() {
    return site;
  }

  DistributedFileSystem files() throws IOException {
    return hdfs.getFileSystem();
  }

  /** Copies a file into the user's folder on HDFS, and returns its name there. */
  String put(Path file, String name) throws IOException {
    try (OutputStream out = files().create(new org.apache.hadoop.fs.Path(name))) {
      Files.copy(file, out);
    }
    return name;
  }

  /** The names in a folder on HDFS; none if it is absent. */
  List<String> list(String folder) throws IOException {
    try {
      return Stream.of(files().listStatus(new org.apache.hadoop.fs.Path(folder)))
          .map(file -> file.getPath().getName())
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  String read(String file) throws IOException {
    try (InputStream in = files().open(new org.apache.hadoop.fs.Path(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Starts {@code girank ARGUMENTS --cluster}. */
  Launch girank(Path folder, Object... arguments) throws IOException {
    return new Launch(
        folder,
        Map.of("HADOOP_CONF_DIR", site.toString()),
        Launch.INSTALLED,
        Run.words(arguments),
        "--cluster");
  }

  /** Runs a script in which {@code hadoop jar} does what it does on a cluster's gateway. */
  Run shell(Path folder, Map<String, String> variables, String script)
      throws IOException, InterruptedException {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("CLASSPATH", site + File.pathSeparator + libraries);
    String hadoop =
        "hadoop() { shift; '"
            + System.getProperty("java.home")
            + "/bin/java' "
            + quickJvm
            + " org.apache.hadoop.util.RunJar \"$@\"; }\n";
    environment.put("HADOOP_CLIENT_SKIP_UNJAR", "true");
    return new Launch(folder, environment, "bash", "-c", hadoop + script).end();
  }

  /** The task JVMs that this cluster has started and whose attempt ends in {@code ending}. */
  List<ProcessHandle> tasks(String ending) {
    return ProcessHandle.current()
        .descendants()
        .filter(process -> process.info().command().orElse("").endsWith("/java"))
        .filter(
            process ->
                Stream.of(process.info().arguments().orElse(new String[0]))
                    .anyMatch(word -> word.startsWith("attempt_") && word.endsWith(ending)))
        .toList();
  }

  /** Waits until no container is left. */
  void awaitIdle() throws InterruptedException {
    for (int i = 0; i < 300 && !isIdle(); i++) {
      Thread.sleep(100);
    }
    assertThat(isIdle()).as("no container is left").isTrue();
  }

  private boolean isIdle() {
    return yarn.getResourceManager()
                .getResourceScheduler()
                .getRootQueueMetrics()
                .getAllocatedContainers()
            == 0
        && tasks("").isEmpty();
  }
}
