package io.girank.driver.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.engine.access.ZooKeeperSecret;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.security.Credentials;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZooKeeper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The driver's ZooKeeper for a job on a cluster. */
class GuardedZooKeeperTest {
  @TempDir Path folder;

  @Test
  void onlyTheJobsOwnTasksAreServed() throws Exception {
    Properties properties = (Properties) System.getProperties().clone();
    try (Cleanup cleanup = new Cleanup()) {
      Job job = submitted(cleanup, "one");
      Job other = submitted(cleanup, "other");
      String address = GiraphConstants.ZOOKEEPER_LIST.get(job.getConfiguration());

      assertThatThrownBy(() -> children(address))
          .isInstanceOf(KeeperException.SessionClosedRequireAuthException.class);
      ZooKeeperSecret.signIn(other.getCredentials());
      assertThatThrownBy(() -> children(address)).isInstanceOf(KeeperException.class);
      ZooKeeperSecret.signIn(job.getCredentials());
      assertThat(children(address)).containsExactly("zookeeper");
    } finally {
      System.setProperties(properties);
      javax.security.auth.login.Configuration.setConfiguration(null);
    }
  }

  @Test
  void theSecretIsInNoSettingOfTheSubmittedJob() throws Exception {
    try (Cleanup cleanup = new Cleanup()) {
      Job job = submitted(cleanup, "one");
      Credentials credentials = job.getCredentials();
      String secret =
          new String(credentials.getSecretKey(credentials.getAllSecretKeys().get(0)), UTF_8);

      assertThat(secret).hasSize(64);
      assertThat(job.getConfiguration()).noneMatch(setting -> setting.getValue().contains(secret));
    }
  }

  private Job submitted(Cleanup cleanup, String name) throws Exception {
    Configuration conf = new Configuration(false);
    JobZooKeeper.provide(conf, "127.0.0.1", folder.resolve(name), cleanup, true);
    Job job = Job.getInstance(conf);
    ZooKeeperSecret.handOver(job);
    return job;
  }

  private static List<String> children(String address) throws Exception {
    try (ZooKeeper client = new ZooKeeper(address, 10_000, event -> {})) {
      return client.getChildren("/", false);
    }
  }
}
