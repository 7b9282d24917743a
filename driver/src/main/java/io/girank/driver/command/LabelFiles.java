package io.girank.driver.command;

import io.girank.api.Job;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The flag {@code --labels} of the jobs. */
final class LabelFiles {
  @CommandLine.Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Prints labels, and lets them name nodes: rdfs:label triples, or a table of name and label. Repeatable.")
  private List<String> files = new ArrayList<>();

  boolean given() {
    return !files.isEmpty();
  }

  void addTo(Job job) {
    files.forEach(job::labels);
  }
}
