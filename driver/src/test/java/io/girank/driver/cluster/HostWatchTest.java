package io.girank.driver.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.yarn.api.records.NodeId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HostWatchTest {
  private static final NodeId ONE = NodeId.newInstance("one", 1);
  private static final NodeId TWO = NodeId.newInstance("two", 1);

  private long seconds;
  private final HostWatch watch =
      new HostWatch(
          new Ticker() {
            @Override
            public long read() {
              return TimeUnit.SECONDS.toNanos(seconds);
            }
          });

  @BeforeEach
  void place() {
    watch.place(Map.of(ONE, new HostWatch.Load(true, 2), TWO, new HostWatch.Load(false, 1)), 3);
  }

  private void probe(long at, NodeId... answering) {
    seconds = at;
    watch.nodes().forEach(node -> watch.probe(node, List.of(answering)::contains));
  }

  @Test
  void aHostIsLostAfterFortySecondsOfSilenceAndKeepsWhatItHeld() {
    probe(0, ONE, TWO);
    watch.place(Map.of(ONE, new HostWatch.Load(false, 1)), 3);
    probe(2, TWO);
    probe(41, TWO);
    assertThat(watch.lost(true)).isEmpty();
    probe(42, TWO);
    assertThat(watch.lost(true)).containsOnlyKeys(ONE);
    assertThat(watch.lost(true).get(ONE)).hasToString("the application master and 2 tasks");
  }

  @Test
  void neitherShortSilencesNorAPausedDriverAddUp() {
    probe(0, ONE, TWO);
    probe(2, TWO);
    probe(30, ONE, TWO);
    probe(600, TWO);
    assertThat(watch.lost(true)).isEmpty();
    assertThat(watch.allAnsweredSince(TimeUnit.SECONDS.toNanos(30))).isTrue();
    assertThat(watch.allAnsweredSince(TimeUnit.SECONDS.toNanos(31))).isFalse();
  }

  @Test
  void aHostThatNeverAnsweredCountsOnlyWhileOthersDoAndTasksAreMissing() {
    probe(0);
    probe(100);
    assertThat(watch.lost(false)).isEmpty();
    probe(102, ONE);
    assertThat(watch.lost(false)).containsOnlyKeys(TWO);
    assertThat(watch.lost(true)).isEmpty();
  }

  @Test
  void containersThatTheJobGaveBackDoNotCountUnlessTheirHostIsSilent() {
    NodeId spare = NodeId.newInstance("spare", 1);
    HostWatch.Load three = new HostWatch.Load(false, 3);
    watch.place(Map.of(ONE, new HostWatch.Load(true, 5), spare, three), 3);
    probe(0, ONE, TWO, spare);
    probe(2, ONE, spare);
    watch.place(Map.of(ONE, new HostWatch.Load(true, 3)), 3);
    probe(4);
    probe(50);
    assertThat(watch.lost(true))
        .isEqualTo(Map.of(ONE, new HostWatch.Load(true, 3), TWO, new HostWatch.Load(false, 1)));
  }
}
