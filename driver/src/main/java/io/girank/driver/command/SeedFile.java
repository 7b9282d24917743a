package io.girank.driver.command;

import io.girank.api.Request;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The flag {@code --seed-file}, whose names join those of {@code --seed}. */
final class SeedFile {
  @CommandLine.Option(
      names = "--seed-file",
      paramLabel = "FILE",
      description = "Measure from the nodes in this file, one per line. Repeatable.")
  private List<String> files = new ArrayList<>();

  void addTo(Request<?> request) {
    files.forEach(request::seedFile);
  }
}
