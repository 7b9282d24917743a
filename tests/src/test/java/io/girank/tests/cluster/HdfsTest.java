package io.girank.tests.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.driver.folder.FolderLock;
import io.girank.tests.Inputs;
import io.girank.tests.Launch;
import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What girank keeps on HDFS beside a result: copies, checkpoints and locks. */
@Tag("slow")
class HdfsTest {
  private static Minicluster cluster;
  private static FileSystem files;

  @TempDir java.nio.file.Path folder;

  @BeforeAll
  static void start() throws IOException {
    cluster = Minicluster.get();
    files = cluster.files();
  }

  @Test
  void copiedInputIsPrivateWhileTheJobRunsAndGoneAfterIt() throws Exception {
    java.nio.file.Path links = Inputs.links(folder, "a>b b>c");
    Path staging = new Path("/staging/" + System.getProperty("user.name"));
    Path copies = new Path(staging, "girank-*/*/" + links.getFileName());
    Path checkpoints = new Path("private/_girank-work/checkpoints*");
    try (Launch run =
        cluster.girank(
            folder, "pagerank", links, "-o", "private", "-Dfs.permissions.umask-mode=000")) {
      run.await(() -> files.globStatus(checkpoints).length > 0);

      FileStatus copy = files.globStatus(copies)[0];
      assertThat(copy.getPermission()).hasToString("rw-------");
      assertThat(files.getFileStatus(copy.getPath().getParent().getParent()).getPermission())
          .hasToString("rwx------");
      assertThat(files.globStatus(checkpoints)[0].getPermission()).hasToString("rwx------");
      run.interrupt();
    }
    assertThat(files.globStatus(new Path(staging, "girank-*"))).isEmpty();
    cluster.awaitIdle();
  }

  @Test
  void aFolderHasOneWriter() throws Exception {
    Path output = files.makeQualified(new Path("locked"));
    java.nio.file.Path links = Inputs.links(folder, "a>b b>c");
    RemoteLocks locks = new RemoteLocks(files, output);

    locks.aLiveHolderKeepsOthersOutAndADeadOneDoesNot(
        () -> Launch.girank(folder, "pagerank", links, "-o", output, "--overwrite").end());
    Path claim = locks.aHolderOnAnotherMachineCountsAsAlive();

    files.setTimes(claim, System.currentTimeMillis() - 31_000, -1);
    FolderLock.acquire(files, output, "pagerank").close();
    assertThat(files.exists(claim)).isFalse();
  }
}
