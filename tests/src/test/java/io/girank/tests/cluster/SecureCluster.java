package io.girank.tests.cluster;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.MiniDFSNNTopology;
import org.apache.hadoop.hdfs.MiniDFSNNTopology.NNConf;
import org.apache.hadoop.hdfs.MiniDFSNNTopology.NSConf;
import org.apache.hadoop.hdfs.server.namenode.ha.ConfiguredFailoverProxyProvider;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.kerby.kerberos.kerb.server.SimpleKdcServer;

/**
 * A KDC, and a {@link Minicluster} that trusts it, with several name services. It is a program of
 * its own, since Kerberos is switched on for a whole JVM. It runs until its input ends.
 */
final class SecureCluster {
  static final String USER = "ana";

  /** The first is the default, and the last has a standby NameNode. */
  private static final List<String> NAME_SERVICES = List.of("home", "tables", "results", "links");

  private static final String SERVICE = "hadoop/localhost@EXAMPLE.ORG";
  private static final String WEB = "HTTP/localhost@EXAMPLE.ORG";

  private SecureCluster() {}

  /**
   * Takes a folder that is on the class path. The files in its {@code data} go into the root of
   * every name service. It gets {@code krb5.conf} and the user's {@code ticket}. When all is up, a
   * line gives the folder of the site files and a NameNode's web address.
   */
  public static void main(String[] arguments) {
    try {
      Path folder = Path.of(arguments[0]);
      Map<String, String> settings = settings(startKdc(folder));
      makeDefault(settings, folder);
      UserGroupInformation.setConfiguration(new Configuration());
      Minicluster cluster = new Minicluster("secure-cluster", topology(), settings);
      fill(cluster, folder.resolve("data"));
      System.out.println(
          cluster.site() + "\t" + cluster.hdfs().getHttpUri(cluster.nameNode("tables")));
      System.in.readAllBytes();
    } catch (Exception e) {
      e.printStackTrace();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /** A NodeManager fetches a job's files with the settings that it finds on the class path. */
  private static void makeDefault(Map<String, String> settings, Path folder) throws IOException {
    Configuration secure = new Configuration(false);
    settings.forEach(secure::set);
    try (OutputStream out = Files.newOutputStream(folder.resolve("secure-site.xml"))) {
      secure.writeXml(out);
    }
    Configuration.addDefaultResource("secure-site.xml");
  }

  /** Gives the services' keytab. */
  private static File startKdc(Path folder) throws Exception {
    SimpleKdcServer kdc = new SimpleKdcServer();
    kdc.setWorkDir(folder.toFile());
    kdc.setKdcRealm("EXAMPLE.ORG");
    kdc.setKdcHost("127.0.0.1");
    kdc.setAllowUdp(false);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      kdc.setKdcTcpPort(free.getLocalPort());
    }
    kdc.init();
    kdc.start();
    File keytab = folder.resolve("keytab").toFile();
    kdc.createAndExportPrincipals(keytab, SERVICE, WEB);
    kdc.createPrincipal(USER, "password");
    kdc.getKrbClient()
        .storeTicket(
            kdc.getKrbClient().requestTgt(USER + "@EXAMPLE.ORG", "password"),
            folder.resolve("ticket").toFile());
    return keytab;
  }

  private static Map<String, String> settings(File keytab) {
    Map<String, String> settings = new HashMap<>();
    settings.put("hadoop.security.authentication", "kerberos");
    settings.put("hadoop.rpc.protection", "privacy");
    for (String service : List.of("dfs.namenode", "dfs.datanode")) {
      settings.put(service + ".kerberos.principal", SERVICE);
      settings.put(service + ".keytab.file", keytab.getPath());
    }
    for (String service :
        List.of("yarn.resourcemanager", "yarn.nodemanager", "mapreduce.jobhistory")) {
      settings.put(service + ".principal", SERVICE);
      settings.put(service + ".keytab", keytab.getPath());
    }
    settings.put("hadoop.http.authentication.type", "kerberos");
    settings.put("hadoop.http.authentication.kerberos.principal", WEB);
    settings.put("hadoop.http.authentication.kerberos.keytab", keytab.getPath());
    settings.put("dfs.web.authentication.kerberos.principal", WEB);
    settings.put("dfs.web.authentication.kerberos.keytab", keytab.getPath());
    settings.put("dfs.block.access.token.enable", "true");
    settings.put("dfs.data.transfer.protection", "privacy");
    // The default, 3DES, would spend most of the test's time on the job jar.
    settings.put("dfs.encrypt.data.transfer.cipher.suites", "AES/CTR/NoPadding");
    settings.put("ignore.secure.ports.for.testing", "true");
    settings.put(
        "dfs.client.failover.proxy.provider.links",
        ConfiguredFailoverProxyProvider.class.getName());
    // As on many sites: a codec that girank lacks.
    settings.put("io.compression.codecs", "com.hadoop.compression.lzo.LzoCodec");
    return settings;
  }

  private static MiniDFSNNTopology topology() {
    MiniDFSNNTopology topology = new MiniDFSNNTopology().setFederation(true);
    for (String name : NAME_SERVICES) {
      NSConf service = new NSConf(name);
      topology.addNameservice(
          name.equals("links")
              ? service.addNN(new NNConf("active")).addNN(new NNConf("standby"))
              : service.addNN(new NNConf(null)));
    }
    return topology;
  }

  private static void fill(Minicluster cluster, Path data) throws IOException {
    MiniDFSCluster hdfs = cluster.hdfs();
    hdfs.transitionToActive(cluster.nameNode("links"));
    for (String service : NAME_SERVICES) {
      FileSystem files = hdfs.getFileSystem(cluster.nameNode(service));
      org.apache.hadoop.fs.Path root = new org.apache.hadoop.fs.Path("/");
      files.setOwner(root, USER, USER);
      for (File file : data.toFile().listFiles()) {
        files.copyFromLocalFile(new org.apache.hadoop.fs.Path(file.toURI()), root);
      }
    }
    hdfs.getFileSystem(cluster.nameNode("home"))
        .setPermission(new org.apache.hadoop.fs.Path("/staging"), new FsPermission("1777"));
  }
}
