package io.girank.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.giraph.conf.ContextSettable;
import org.apache.giraph.master.DefaultMasterObserver;
import org.apache.hadoop.mapreduce.Mapper;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop kills a task that stays silent, as Giraph's master does while it plans a large input. */
class BusyMasterTest {
  private static final CountDownLatch SIGNS_OF_LIFE = new CountDownLatch(3);

  /** Holds the master up, and counts what Hadoop would hear from the task meanwhile. */
  public static final class Busy extends DefaultMasterObserver implements ContextSettable {
    private Mapper<?, ?, ?, ?>.Context task;

    @Override
    public void setContext(Mapper<?, ?, ?, ?>.Context context) {
      task = context;
    }

    @Override
    public void preApplication() {
      Failable.run(this::listen);
    }

    private void listen() throws Exception {
      Object context = FieldUtils.readField(task, "mapContext", true);
      Field reporter = FieldUtils.getField(TaskAttemptContextImpl.class, "reporter", true);
      Object hadoops = reporter.get(context);
      reporter.set(
          context,
          new TaskAttemptContextImpl.DummyReporter() {
            @Override
            public void progress() {
              SIGNS_OF_LIFE.countDown();
            }
          });
      heard = SIGNS_OF_LIFE.await(15, TimeUnit.SECONDS);
      reporter.set(context, hadoops);
    }
  }

  private static volatile boolean heard;

  @Test
  @Tag("slow")
  void aTaskReportsWhileItsMasterDoesNot(@TempDir Path folder) {
    Run.girank(
            "pagerank",
            Inputs.links(folder, "a>b"),
            "--iterations=1",
            "-Dgiraph.master.observers=" + Busy.class.getName())
        .ok();

    assertThat(heard).isTrue();
  }
}
