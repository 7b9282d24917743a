package io.girank.driver.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.InProcessSocket;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZooDefs;
import org.apache.zookeeper.ZooKeeper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tree in memory, against a real server. */
class JobZooKeeperTest {
  private static final String TRANSPORT = "zookeeper.clientCnxnSocket";

  @TempDir Path folder;

  @Test
  void theTreeAnswersAsAServerDoesWhichOtherClientsStillReach() throws Exception {
    try (Cleanup cleanup = new Cleanup()) {
      Configuration inMemory = new Configuration(false);
      Configuration served = new Configuration(false);
      JobZooKeeper.provideInProcess(inMemory, folder, cleanup);
      JobZooKeeper.provide(served, "127.0.0.1", folder, cleanup, false);
      assertThat(GiraphConstants.ZOOKEEPER_LIST.get(inMemory)).isEqualTo(InProcessSocket.ADDRESS);
      assertThat(conversation(inMemory))
          .contains("NODEEXISTS", "NOTEMPTY", "BADVERSION", "NodeDeleted /a/own")
          .isEqualTo(conversation(served));
    }
    assertThat(System.getProperty(TRANSPORT)).isNull();
  }

  @Test
  void aHostThatHasChosenATransportKeepsItAndGetsAServer() throws Exception {
    System.setProperty(TRANSPORT, "ClientCnxnSocketNIO");
    try (Cleanup cleanup = new Cleanup()) {
      Configuration job = new Configuration(false);
      JobZooKeeper.provideInProcess(job, folder, cleanup);
      assertThat(GiraphConstants.ZOOKEEPER_LIST.get(job)).matches("127.0.0.1:[1-9]\\d+");
      assertThat(System.getProperty(TRANSPORT)).isEqualTo("ClientCnxnSocketNIO");
    } finally {
      System.clearProperty(TRANSPORT);
    }
  }

  /** The answers to two clients, and then what the first has heard from its watches. */
  private static List<String> conversation(Configuration job) throws Exception {
    String address = GiraphConstants.ZOOKEEPER_LIST.get(job);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    ZooKeeper one =
        new ZooKeeper(address, 60_000, event -> heard.add(event.getType() + " " + event.getPath()));
    ZooKeeper two = new ZooKeeper(address, 60_000, event -> {});
    List<Callable<Object>> steps =
        List.of(
            () -> one.exists("/a", true) == null,
            () -> create(two, "/a/b", CreateMode.PERSISTENT),
            () -> create(two, "/a", CreateMode.PERSISTENT),
            () -> create(two, "/a", CreateMode.PERSISTENT),
            () -> one.getChildren("/a", true),
            () -> create(two, "/a/own", CreateMode.EPHEMERAL),
            () -> create(two, "/a/n", CreateMode.PERSISTENT_SEQUENTIAL),
            () -> Arrays.toString(one.getData("/a", true, null)),
            () -> two.setData("/a", new byte[] {2}, 5),
            () -> two.setData("/a", new byte[] {3}, 0).getVersion(),
            () -> Arrays.toString(one.getData("/a", false, null)),
            () -> one.getData("/none", true, null),
            () -> delete(two, "/a"),
            () -> delete(two, "/none"),
            () -> one.exists("/a/own", true).getDataLength(),
            () -> new TreeSet<>(one.getChildren("/a", true)),
            () -> two.close(10_000),
            () -> one.getChildren("/a", false),
            () -> two.exists("/a", false));
    List<String> said = new ArrayList<>();
    for (Callable<Object> step : steps) {
      try {
        said.add(String.valueOf(step.call()));
      } catch (KeeperException e) {
        said.add(e.code().name());
      }
    }
    for (int event = 0; event < 6; event++) {
      said.add(String.valueOf(heard.poll(10, TimeUnit.SECONDS)));
    }
    one.close();
    return said;
  }

  private static String create(ZooKeeper client, String path, CreateMode mode) throws Exception {
    return client.create(path, new byte[] {1}, ZooDefs.Ids.OPEN_ACL_UNSAFE, mode);
  }

  private static String delete(ZooKeeper client, String path) throws Exception {
    client.delete(path, -1);
    return path;
  }
}
