package io.girank.tests.api;

import com.google.common.collect.Maps;
import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Runner;
import io.girank.engine.BadInputException;
import io.girank.engine.ranking.Convergence;
import io.girank.pagerank.PageRank;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;

/** A program that runs fifty jobs, some of which fail, and prints what they leave in its JVM. */
final class Host {
  private static final int WARM_UP = 10;

  private Host() {}

  public static void main(String[] arguments) throws InterruptedException {
    Thread.UncaughtExceptionHandler own =
        (thread, thrown) -> System.err.println("uncaught: " + thrown);
    Thread.setDefaultUncaughtExceptionHandler(own);
    // The JDK sets its time zone's property on first use.
    TimeZone.getDefault();
    Map<Object, Object> properties = new HashMap<>(System.getProperties());
    try (Runner runner = Runner.embedded()) {
      for (int job = 1; job <= 50; job++) {
        try (Result result =
            runner.run(
                Job.of(PageRank.ALGORITHM, arguments[0])
                    .with(Convergence.ITERATIONS, 1)
                    .with(PageRank.START, job % 7 == 0 ? "absent" : "a"))) {
          result.top(1);
        } catch (BadInputException expected) {
          System.out.println("refused " + job);
        }
        if (job == WARM_UP) {
          measure("early");
        }
      }
    }
    measure("late");
    System.out.println("handler " + (Thread.getDefaultUncaughtExceptionHandler() == own));
    System.out.println("properties " + Maps.difference(properties, System.getProperties()));
    System.out.println(
        "names "
            + Thread.getAllStackTraces().keySet().stream().map(Thread::getName).sorted().toList());
  }

  private static void measure(String when) throws InterruptedException {
    // Netty's last thread ends a second after its last task.
    Thread.sleep(2000);
    System.gc();
    System.out.println(when + "-threads " + Thread.getAllStackTraces().size());
    System.out.println(
        when
            + "-descriptors "
            + Objects.requireNonNullElse(new File("/proc/self/fd").list(), new String[0]).length);
    System.out.println(
        when + "-heap " + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
  }
}
