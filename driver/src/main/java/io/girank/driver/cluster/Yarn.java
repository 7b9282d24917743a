package io.girank.driver.cluster;

import io.girank.engine.JobFailedException;
import io.girank.engine.access.Kerberos;
import io.girank.engine.job.Failure;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.JobID;
import org.apache.hadoop.yarn.api.records.ApplicationAttemptReport;
import org.apache.hadoop.yarn.api.records.ApplicationId;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.api.records.ContainerReport;
import org.apache.hadoop.yarn.api.records.NodeId;
import org.apache.hadoop.yarn.api.records.NodeReport;
import org.apache.hadoop.yarn.api.records.NodeState;
import org.apache.hadoop.yarn.api.records.Resource;
import org.apache.hadoop.yarn.api.records.YarnApplicationState;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.slf4j.LoggerFactory;

/**
 * Questions to the resource manager. They give up in seconds, where Hadoop's clients try for 15
 * minutes.
 */
final class Yarn implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 10_000;

  /**
   * What the cluster has.
   *
   * @param ownAddress the address at which the nodes reach this machine
   */
  record Offer(ClusterMemory memory, int mostCores, String ownAddress) {}

  private final YarnClient client = YarnClient.createYarnClient();

  Yarn(Configuration job) {
    Configuration conf = new YarnConfiguration(job);
    conf.setInt(YarnConfiguration.RESOURCEMANAGER_CONNECT_MAX_WAIT_MS, PATIENCE_MILLIS);
    conf.setInt(YarnConfiguration.RESOURCEMANAGER_CONNECT_RETRY_INTERVAL_MS, PATIENCE_MILLIS / 2);
    conf.setInt("ipc.client.connect.max.retries", 1);
    conf.setInt("ipc.client.connect.max.retries.on.timeouts", 0);
    conf.setInt("ipc.client.connect.timeout", PATIENCE_MILLIS);
    conf.setInt("ipc.client.rpc-timeout.ms", 3 * PATIENCE_MILLIS);
    client.init(conf);
    client.start();
  }

  static ApplicationId application(JobID job) {
    return ApplicationId.newInstance(Long.parseLong(job.getJtIdentifier()), job.getId());
  }

  /** {@code lost} nodes are left out, since YARN lists them as running for ten more minutes. */
  Offer offer(Set<NodeId> lost) {
    try {
      List<NodeReport> nodes =
          client.getNodeReports(NodeState.RUNNING).stream()
              .filter(node -> !lost.contains(node.getNodeId()))
              .toList();
      if (nodes.isEmpty()) {
        throw new JobFailedException(
            "The cluster has no room for the workers: none of its nodes is running.");
      }
      Resource most =
          client.createApplication().getNewApplicationResponse().getMaximumResourceCapability();
      List<Long> sizes = nodes.stream().map(node -> node.getCapability().getMemorySize()).toList();
      ClusterMemory memory = ClusterMemory.of(sizes, most.getMemorySize(), client.getConfig());
      return new Offer(memory, most.getVirtualCores(), addressTowards(nodes.get(0).getNodeId()));
    } catch (IOException | YarnException e) {
      throw silent(e);
    }
  }

  /** Where a job's containers are; nowhere if YARN cannot say just now. */
  Map<NodeId, HostWatch.Load> placement(JobID job) {
    Map<NodeId, HostWatch.Load> placement = new HashMap<>();
    try {
      for (ApplicationAttemptReport attempt : client.getApplicationAttempts(application(job))) {
        for (ContainerReport container : client.getContainers(attempt.getApplicationAttemptId())) {
          boolean master = container.getContainerId().equals(attempt.getAMContainerId());
          placement.merge(
              container.getAssignedNode(),
              new HostWatch.Load(master, master ? 0 : 1),
              HostWatch.Load::plus);
        }
      }
    } catch (IOException | YarnException | RuntimeException e) {
      LoggerFactory.getLogger(Yarn.class).info("The containers of {} are not known", job, e);
    }
    return placement;
  }

  /** Connecting a datagram socket picks the route, and sends nothing. */
  private static String addressTowards(NodeId node) throws IOException {
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(new InetSocketAddress(node.getHost(), node.getPort()));
      return socket.getLocalAddress().getHostAddress();
    }
  }

  /** Ends the unfinished applications that carry {@code tag}. */
  void kill(String tag) {
    EnumSet<YarnApplicationState> unfinished =
        EnumSet.range(YarnApplicationState.NEW, YarnApplicationState.RUNNING);
    try {
      for (ApplicationReport application :
          client.getApplications(Set.of("MAPREDUCE"), unfinished, Set.of(tag))) {
        client.killApplication(application.getApplicationId());
      }
    } catch (IOException | YarnException e) {
      throw silent(e);
    }
  }

  private static JobFailedException silent(Exception e) {
    Kerberos.refuseIfNotSignedIn(e);
    return new JobFailedException(
        "The cluster's resource manager does not answer ("
            + Failure.of(e).firstLine()
            + "); check yarn-site.xml in HADOOP_CONF_DIR.",
        e);
  }

  @Override
  public void close() throws IOException {
    client.close();
  }
}
