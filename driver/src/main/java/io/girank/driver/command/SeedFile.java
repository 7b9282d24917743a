package io.girank.driver.command;

import io.girank.api.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flag {@code --seed-file}, whose names join those of {@code --seed}. */
final class SeedFile {
  @CommandLine.Option(
      names = "--seed-file",
      paramLabel = "FILE",
      description = "Measure from the nodes in this file, one per line.")
  private @Nullable String file;

  void addTo(Request<?> request) {
    if (file != null) {
      request.seedFile(file);
    }
  }
}
