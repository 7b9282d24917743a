package io.girank.driver.job;

import com.google.common.collect.MapDifference;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import io.girank.engine.load.Intake;
import io.girank.engine.option.Option;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** What must be the same for a run to resume: its settings, and each input file's size and time. */
public record Fingerprint(Map<String, String> settings, Map<String, String> files) {
  static Fingerprint of(JobClasses classes, Configuration conf, InputPlan plan, Path output)
      throws IOException {
    Optional<Configuration> asked = ComponentFirst.beforeRestriction(conf);
    if (asked.isPresent()) {
      return of(
          classes, asked.get(), InputPlan.of(asked.get(), classes.algorithm().input()), output);
    }
    Map<String, String> settings = new TreeMap<>();
    settings.put("--layout", Option.spelling(classes.layout()));
    settings.put("--workers", conf.get(GiraphConstants.MAX_WORKERS));
    // Giraph's checkpoints hold their own absolute paths.
    settings.put("the output folder", RunFolder.shown(output));
    Optional.ofNullable(conf.get(ProgramCode.DIGEST_KEY))
        .ifPresent(digest -> settings.put("the program's code", digest));
    plan.wholeFiles().stream()
        .map(InputPiece::stored)
        .filter(file -> file.member().isPresent() || !file.view().sheet().isEmpty())
        .forEach(file -> settings.put("the member " + file.name(), "read"));
    List<FileStatus> inputs = new ArrayList<>(plan.files());
    Optional<String> warmStart = Intake.WARM_START.find(conf);
    if (warmStart.isPresent()) {
      inputs.addAll(RunFolder.open(conf, new Path(warmStart.get())).parts());
    }
    return of(classes.algorithm().name(), classes.algorithm().options(), conf, settings, inputs);
  }

  /** {@code more} holds what matters besides the options, by the name that a message gives it. */
  public static Fingerprint of(
      String command,
      List<Option<?>> options,
      Configuration conf,
      Map<String, String> more,
      List<FileStatus> inputs) {
    Map<String, String> settings = new TreeMap<>(more);
    settings.put("girank's version", RunFolder.girankVersion());
    settings.put("the command", command);
    for (Option<?> option : options) {
      String text = option.text(conf).orElse("");
      if (!text.isEmpty()) {
        String value = option.parse(text) instanceof Number number ? number.toString() : text;
        settings.put(option.flag(), value);
      }
    }
    Map<String, String> files = new TreeMap<>();
    for (FileStatus file : inputs) {
      String state =
          file.getLen() + " bytes from " + Instant.ofEpochMilli(file.getModificationTime());
      // A file that is given twice is read twice.
      files.merge(RunFolder.shown(file.getPath()), state, (once, again) -> once + ", again");
    }
    return new Fingerprint(settings, files);
  }

  /** Each difference from {@code earlier}, as a clause. */
  List<String> changesSince(Fingerprint earlier) {
    return Stream.concat(
            changes("", earlier.settings, settings), changes("the input ", earlier.files, files))
        .toList();
  }

  private static Stream<String> changes(
      String what, Map<String, String> was, Map<String, String> now) {
    MapDifference<String, String> difference = Maps.difference(was, now);
    return Streams.concat(
        difference.entriesDiffering().keySet().stream()
            .map(name -> what + name + " was " + was.get(name) + " and is now " + now.get(name)),
        difference.entriesOnlyOnLeft().keySet().stream()
            .map(name -> what + name + " was given (" + was.get(name) + ") and now is not"),
        difference.entriesOnlyOnRight().keySet().stream()
            .map(name -> what + name + " was not given"));
  }
}
