package io.girank.driver.runtime;

import com.google.common.io.Resources;
import io.girank.engine.JobFailedException;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.util.ClassUtil;

/**
 * Where girank's own files are: in the folder that the launcher names or, for a program that uses
 * the API, in and beside its jars.
 */
public final class Installation {
  private Installation() {}

  /** A file of the installation, if the launcher has named one. */
  public static Optional<Path> installed(String file) {
    return Optional.ofNullable(System.getProperty("girank.home"))
        .map(home -> Path.of(home, file))
        .filter(Files::isReadable);
  }

  /** Opens a file of {@code conf/}. */
  static InputStream conf(String name) throws IOException {
    Optional<Path> file = installed("conf/" + name);
    return file.isPresent()
        ? Files.newInputStream(file.get())
        : Resources.getResource(Installation.class, "/io/girank/conf/" + name).openStream();
  }

  /** The jar that is shipped to a cluster. Maven installs it beside the jar of the formats. */
  public static Path jobJar() {
    return installed("lib/girank-job.jar")
        .or(
            () ->
                Optional.ofNullable(ClassUtil.findContainingJar(RunFolder.class))
                    .map(Path::of)
                    .flatMap(
                        jar ->
                            Stream.of(
                                    jar.resolveSibling("girank-job.jar"),
                                    Path.of(jar.toString().replaceFirst("\\.jar$", "-job.jar")))
                                .filter(Files::isReadable)
                                .findFirst()))
        .orElseThrow(
            () ->
                new JobFailedException(
                    "girank-job.jar is missing; unpack girank again, or in a Java program name it with Runner.Builder.jobJar."));
  }

  /** The script that started this JVM, if one did. */
  public static Optional<String> launcher() {
    return Optional.ofNullable(System.getProperty("girank.launcher"));
  }
}
