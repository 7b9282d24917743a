package io.girank.engine.giraph;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class CheckpointPaceTest {
  private long seconds;

  /** When checkpoints begin in a job with a superstep each second. */
  private List<Long> starts(int cost, int length) {
    CheckpointPace pace =
        new CheckpointPace(
            new Ticker() {
              @Override
              public long read() {
                return TimeUnit.SECONDS.toNanos(seconds);
              }
            });
    List<Long> starts = new ArrayList<>();
    while (++seconds < length) {
      if (pace.isDue(Duration.ofSeconds(starts.isEmpty() ? 0 : cost))) {
        starts.add(seconds);
        seconds += cost;
      }
    }
    return starts;
  }

  @Test
  void freeCheckpointsComeEveryTenSeconds() {
    assertThat(starts(0, 35)).containsExactly(10L, 20L, 30L);
  }

  @Test
  void costlyOnesLieTwentyTimesTheirCostApart() {
    assertThat(starts(30, 1500)).containsExactly(10L, 640L, 1270L);
  }
}
