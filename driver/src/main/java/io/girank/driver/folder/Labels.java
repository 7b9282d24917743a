package io.girank.driver.folder;

import io.girank.api.event.Listener;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.format.Submission;
import io.girank.input.InputOptions;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import io.girank.input.read.LabelSink;
import io.girank.input.read.NameResolver;
import io.girank.input.read.SideFiles;
import io.girank.output.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * The labels of a result's nodes. Only those that are asked for are held, however large the files.
 */
public record Labels(List<String> files, Configuration conf, Listener listener) {

  /**
   * Lets the job's options name nodes by label, and has its {@code run.json} name those of {@code
   * given} that can be found again.
   */
  public void remember(List<String> given) {
    NameResolver.LABELS.set(conf, files.toArray(String[]::new));
    Stream<String> lasting =
        files.stream().filter(given::contains).map(file -> FileFinder.absolute(file, conf));
    Submission.LABELS.set(conf, lasting.toArray(String[]::new));
  }

  /** A file that cannot be read fails now, not after the job. */
  public static Labels open(List<String> files, Configuration conf, Listener listener)
      throws IOException {
    SideFiles quiet = new SideFiles(conf, warning -> {});
    for (String file : files) {
      quiet.labels(file, (name, label, preference) -> {});
    }
    return new Labels(files, conf, listener);
  }

  /** Adds to {@code conf} a run's settings that bear on labels, where it has none of its own. */
  public static Configuration settings(Report run, Configuration conf) {
    for (Option<?> option :
        List.of(InputOptions.NORMALIZE_IRIS, InputOptions.ENCODING, InputOptions.LANGUAGE)) {
      Optional.ofNullable(run.parameters().get(option.name()))
          .ifPresent(value -> conf.setIfUnset(option.key(), value));
    }
    return conf;
  }

  /** The label files that a run was given, but for those that can no longer be read. */
  public static Labels givenTo(Report run, Configuration conf, Listener listener)
      throws IOException {
    List<String> files = new ArrayList<>();
    for (String file : run.labels()) {
      try {
        FileFinder.of(ArchivePath.of(file, conf).file(), conf);
        files.add(file);
      } catch (BadInputException e) {
        listener.notice(
            "The run's label file "
                + file
                + " has gone, so its labels are left out; --labels names another.");
      }
    }
    return open(files, settings(run, conf), listener);
  }

  /** The first label in the best language for each of these nodes, or empty text. */
  public Map<String, String> of(Stream<String> names) throws IOException {
    Map<String, String> labels = new HashMap<>();
    if (!files.isEmpty()) {
      names.forEach(name -> labels.put(name, ""));
    }
    Map<String, Integer> preferences = new HashMap<>();
    for (String file : files) {
      new SideFiles(conf, listener::notice)
          .labels(
              file,
              (name, label, preference) -> {
                if (labels.containsKey(name)
                    && preference < preferences.getOrDefault(name, LabelSink.PREFERENCES)) {
                  preferences.put(name, preference);
                  labels.put(name, label);
                }
              });
    }
    if (!labels.isEmpty() && labels.values().stream().allMatch(String::isEmpty)) {
      listener.notice(
          "--labels has no label for any printed node; its names must be spelt as in the input.");
    }
    return labels;
  }
}
