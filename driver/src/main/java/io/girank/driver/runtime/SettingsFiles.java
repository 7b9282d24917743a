package io.girank.driver.runtime;

import static io.girank.output.Sentences.format;

import com.google.common.base.Throwables;
import io.girank.engine.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IOSupplier;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;

/** Hadoop XML files of settings. */
public final class SettingsFiles {
  private SettingsFiles() {}

  /** Sets every key of {@code file} in {@code conf}, over what is there. */
  public static void load(Path file, Configuration conf) {
    load(file, () -> Files.newInputStream(file), conf);
  }

  /** The same for a file of girank's {@code conf/}. */
  public static void loadOwn(String name, Configuration conf) {
    load(Path.of("conf", name), () -> Installation.conf(name), conf);
  }

  private static void load(Path file, IOSupplier<InputStream> content, Configuration conf) {
    try (InputStream in = content.get()) {
      Configuration own = new Configuration(false);
      own.addResource(in);
      own.forEach(setting -> conf.set(setting.getKey(), setting.getValue()));
    } catch (IOException | RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  /** Adds {@code file}, if it exists, as Hadoop adds a site's files: below what has been set. */
  public static void addResource(Path file, Configuration conf) {
    try {
      conf.addResource(new org.apache.hadoop.fs.Path(file.toUri()));
      conf.size();
    } catch (RuntimeException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path file, Exception e) {
    return new BadInputException(
        format(
            "The settings in %s cannot be read (%s); give a Hadoop XML file.",
            file,
            String.valueOf(Throwables.getRootCause(e).getMessage()).lines().findFirst().orElse("")),
        e);
  }

  /** Gives each worker this many threads for every part of a job. */
  public static void threads(Configuration conf, int workers, int threads) {
    conf.setInt(GiraphConstants.MIN_WORKERS, workers);
    conf.setInt(GiraphConstants.MAX_WORKERS, workers);
    GiraphConstants.NUM_COMPUTE_THREADS.set(conf, threads);
    GiraphConstants.NUM_INPUT_THREADS.set(conf, threads);
    GiraphConstants.NUM_OUTPUT_THREADS.set(conf, threads);
    // Several partitions per thread even out the work.
    GiraphConstants.USER_PARTITION_COUNT.set(conf, workers * threads * 4);
  }
}
