package io.girank.driver.export;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.api.event.Listener;
import io.girank.driver.folder.Labels;
import io.girank.engine.BadInputException;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The labels of a stored run, read as the run read them. */
public final class RunLabels {
  private static final List<String> PARAMETERS = List.of("normalize-iris", "encoding", "language");

  private RunLabels() {}

  /** Adds to {@code conf} the run's settings that bear on labels, where it has none of its own. */
  public static Configuration settings(RunFolder run, Configuration conf) {
    for (String name : PARAMETERS) {
      String value = run.facts().path("parameters").path(name).asText();
      if (!value.isEmpty()) {
        conf.setIfUnset("girank." + name, value);
      }
    }
    return conf;
  }

  /** The label files that the run was given, but for those that can no longer be read. */
  public static Labels of(RunFolder run, Configuration conf, Listener listener) throws IOException {
    settings(run, conf);
    List<String> files = new ArrayList<>();
    for (JsonNode file : run.facts().path(RunFolder.LABELS)) {
      try {
        FileFinder.of(ArchivePath.of(file.asText(), conf).file(), conf);
        files.add(file.asText());
      } catch (BadInputException e) {
        listener.notice(
            "The run's label file "
                + file.asText()
                + " has gone, so its labels are left out; --labels names another.");
      }
    }
    return Labels.open(files, conf, listener);
  }
}
