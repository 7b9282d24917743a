package io.girank.tests.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.driver.folder.FolderLock;
import io.girank.engine.FolderInUseException;
import io.girank.tests.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** What the lock on an output folder must do on a file system that has no locks of its own. */
record RemoteLocks(FileSystem files, Path folder) {
  private static final String CLAIM = "_girank-lock-left";

  /** {@code rival} runs girank in another process, with {@code --overwrite} into the folder. */
  void aLiveHolderKeepsOthersOutAndADeadOneDoesNot(Callable<Run> rival) throws Exception {
    files.mkdirs(new Path(folder, "_girank-work"));
    String pid = Long.toString(ProcessHandle.current().pid());
    String claim;
    FolderLock lock = FolderLock.acquire(files, folder, "folkrank");
    try (lock) {
      try (InputStream in = files.open(claims().get(0))) {
        claim = new String(in.readAllBytes(), UTF_8);
      }
      assertThat(rival.call().err()).contains("still going: girank folkrank, process " + pid);
    }
    assertThat(claims()).isEmpty();

    Process ended = new ProcessBuilder("true").start().onExit().join();
    leave(claim.replace("\n" + pid + "\n", "\n" + ended.pid() + "\n"));
    rival.call().ok();
    assertThat(claims()).isEmpty();
  }

  /** Leaves that holder's claim, and gives its file. */
  Path aHolderOnAnotherMachineCountsAsAlive() throws IOException {
    Path claim = leave("pagerank\nana\ngateway\ngateway 7\n4242\n0\n");
    assertThatThrownBy(() -> FolderLock.acquire(files, folder, "folkrank"))
        .isInstanceOf(FolderInUseException.class)
        .hasMessageContainingAll("process 4242 of ana on gateway", "lapses within 30 s");
    assertThat(claims()).containsExactly(files.makeQualified(claim));
    return claim;
  }

  private Path leave(String content) throws IOException {
    Path claim = new Path(folder, CLAIM);
    try (OutputStream out = files.create(claim)) {
      out.write(content.getBytes(UTF_8));
    }
    return claim;
  }

  private List<Path> claims() throws IOException {
    return List.of(
        org.apache.hadoop.fs.FileUtil.stat2Paths(
            files.listStatus(folder, file -> FolderLock.isClaim(file.getName()))));
  }
}
