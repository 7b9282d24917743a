package io.girank.driver.run;

import io.girank.driver.console.JobFailedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where girank is installed: a folder with {@code conf/}, which the launcher names. */
public final class Installation {
  private Installation() {}

  private static Path home() {
    return Path.of(System.getProperty("girank.home", "."));
  }

  /** A file in {@code conf/}. */
  public static Path conf(String name) {
    return existing(home().resolve("conf").resolve(name));
  }

  /** The jar that is shipped to a cluster. */
  public static Path jobJar() {
    return existing(home().resolve("lib").resolve("girank-job.jar"));
  }

  private static Path existing(Path file) {
    if (!Files.isReadable(file)) {
      throw new JobFailedException(
          file + " is missing; start girank through its launcher, or unpack it again.");
    }
    return file;
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Installation.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
