package io.girank.driver.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.girank.engine.job.Failure;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.mapreduce.JobID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosisTest {
  private static final String USAGE =
      "' memory limit. Current usage: 210.5 MB of 1 GB physical memory used; 2.5 GB of 2.1 GB virtual memory used. Killing container. Container exited with a non-zero exit code 143.";

  private static Diagnosis of(boolean killed, String job, String task, String note) {
    return Diagnosis.of(
        new Diagnosis.Account(killed, job, task.isEmpty() ? Map.of() : Map.of(2, task)),
        Optional.of(note)
            .filter(text -> !text.isEmpty())
            .map(text -> new Failure(Failure.Cause.OTHER, text)),
        new JobID("1700000000000", 7),
        new Configuration(false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | Worker 2 was killed        | ""                                | Exit code is 137                  | Connection reset
          true  | application master was     | exited with exit code 137         | ""                                | ""
          true  | application_1700000000000_0007 | ""                            | ""                                | Connection reset
          false | A worker ran out of memory | ""                                | Exit code: 3                      | Connection reset
          false | A worker ran out of memory | ""                                | beyond the 'PHYSICAL' memory limit | ""
          false | application master ran out | beyond the 'PHYSICAL' memory limit | ""                               | ""
          false | quota                      | ""                                | ""                                | The DiskSpace quota of /full is exceeded
          """)
  void onlyWhatMayPassIsRetried(
      boolean retried, String words, String job, String task, String note) {
    Diagnosis diagnosis = of(false, job, task, note);
    assertThat(diagnosis.message()).contains(words);
    assertThat(diagnosis.worthRetrying()).isEqualTo(retried);
  }

  @Test
  void theVirtualMemoryCheckIsNotCalledOutOfMemory() {
    Diagnosis virtual = of(false, "", "is running 4B beyond the 'VIRTUAL" + USAGE, "");
    assertThat(virtual.message())
        .contains("virtual memory (2.5 GB of 2.1 GB)", "vmem-pmem-ratio")
        .doesNotContain("out of memory");
    assertThat(virtual.worthRetrying()).isFalse();
    assertThat(of(false, "", "is running 4B beyond the 'PHYSICAL" + USAGE, "").message())
        .contains("out of memory");
  }

  @Test
  void aJobThatAPersonKilledStaysDeadButOneThatItsMasterGaveUpDoesNot() {
    assertThat(
            of(true, "Application 7 was killed by user ann", "", "Connection reset")
                .worthRetrying())
        .isFalse();
    assertThat(of(true, "Kill job received from ann", "", "").worthRetrying()).isFalse();
    assertThat(of(true, "Kill job received from ann", "", "WORKERS FAILED").worthRetrying())
        .isTrue();
  }
}
