package io.girank.driver.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.girank.driver.runtime.SettingsFiles;
import io.girank.engine.JobFailedException;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;

class TaskSizeTest {
  private static final long MB = 1 << 20;

  private final Configuration site = new Configuration(false);

  private Configuration size(
      int workers, long chosenMegabytes, long estimatedMegabytes, Long... nodes) {
    Configuration job = new Configuration(site);
    SettingsFiles.threads(job, workers, 2);
    long most = Collections.max(List.of(nodes));
    TaskSize.set(
        job,
        chosenMegabytes * MB,
        estimatedMegabytes * MB,
        ClusterMemory.of(List.of(nodes), most, site),
        4);
    return job;
  }

  @Test
  void aJobThatFitsOnlyBeforeRoundingIsRefusedWithTheSum() {
    assertThatThrownBy(() -> size(3, 1100, 0, 5120L, 5120L))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContainingAll(
            "4 containers of 2,048 MB (YARN rounds 1,100 up)",
            "application master one of 2,048 MB (YARN rounds 1,536 up)",
            "10,240 MB",
            "2 nodes of 5,120 MB",
            "room for 3 ");
  }

  @Test
  void theSameJobFitsWhereYarnRoundsFinely() {
    site.setInt("yarn.scheduler.minimum-allocation-mb", 128);
    assertThat(size(3, 1100, 0, 5120L, 5120L).get("mapreduce.map.memory.mb")).isEqualTo("1100");
  }

  @Test
  void theLastPlaceIsUsedAndNoMore() {
    assertThat(size(7, 0, 0, 5120L, 5120L).get("mapreduce.map.memory.mb")).isEqualTo("1024");
    assertThatThrownBy(() -> size(8, 0, 0, 5120L, 5120L))
        .hasMessageContaining("9 containers of 1,024 MB");
  }

  @Test
  void aContainerLargerThanYarnGivesIsRefused() {
    assertThatThrownBy(() -> size(1, 9000, 0, 8192L, 8192L, 4096L))
        .hasMessageContainingAll("1 node of 4,096 MB and 2 nodes of 8,192 MB", "8,192 MB at most");
  }

  @Test
  void aSizeThatGirankChoosesUsesAllThatYarnGrants() {
    Configuration job = size(2, 0, 1024, 8192L, 8192L);
    assertThat(job.get("mapreduce.map.memory.mb")).isEqualTo("2048");
    assertThat(job.get("mapreduce.map.java.opts")).contains("-Xmx1536m");
  }

  @Test
  void itShrinksToTheNodesThatAreLeft() {
    assertThat(size(2, 0, 6000, 8192L, 8192L).get("mapreduce.map.memory.mb")).isEqualTo("4096");
    assertThat(size(2, 0, 6000, 8192L).get("mapreduce.map.memory.mb")).isEqualTo("2048");
  }

  @Test
  void theFairSchedulerRoundsByItsOwnStep() {
    site.set("yarn.resourcemanager.scheduler.class", "scheduler.fair.FairScheduler");
    site.setInt("yarn.scheduler.increment-allocation-mb", 512);
    ClusterMemory memory = ClusterMemory.of(List.of(8192L), 8192, site);
    assertThat(LongStream.of(100, 1100).map(memory::granted)).containsExactly(1024L, 1536L);
  }
}
