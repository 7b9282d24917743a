package io.girank.driver.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import io.girank.output.NamedOutput;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Replaces a folder's result by a new one that lies whole in its work folder, with one rename per
 * file.
 *
 * <p>It first writes a journal of the new files. Until the journal is whole the old result is
 * untouched. From then on every step can be repeated, so whoever opens the folder next finishes a
 * commit that was cut short.
 *
 * @param staged the folder of the new files, relative to the work folder
 * @param names the new files
 * @param stale the old result's files that no new one replaces
 */
record Commit(int version, String staged, List<String> names, List<String> stale) {
  static final String WORK = "_girank-work";
  static final String JOURNAL = WORK + "/commit.json";

  private static final int VERSION = 1;

  /** Of what else is in the folder, only what girank writes is stale: users' own files stay. */
  static void run(FileSystem files, Path folder, String staged, Predicate<String> isOurs)
      throws IOException {
    List<String> names = list(files, new Path(new Path(folder, WORK), staged));
    Set<String> replaced = Set.copyOf(names);
    List<String> stale =
        list(files, folder).stream().filter(isOurs.and(name -> !replaced.contains(name))).toList();
    Commit commit = new Commit(VERSION, staged, names, stale);
    NamedOutput.write(files, new Path(folder, JOURNAL), RunReport.JSON.writeValueAsBytes(commit));
    commit.finish(files, folder);
  }

  /** The commit that was cut short in {@code folder}, if one was. */
  static Optional<Commit> pending(FileSystem files, Path folder) throws IOException {
    Path journal = new Path(folder, JOURNAL);
    JsonNode json =
        files.exists(journal) ? RunFolder.jsonIfWhole(files, journal) : MissingNode.getInstance();
    if (json.isMissingNode()) {
      return Optional.empty();
    }
    Commit commit =
        new Commit(
            json.path("version").asInt(),
            json.path("staged").asText(),
            texts(json.path("names")),
            texts(json.path("stale")));
    if (commit.version != VERSION || !commit.staysInFolder()) {
      throw new BadInputException(
          RunFolder.shown(journal)
              + " is damaged or from a newer girank; open the folder with the girank that wrote it.");
    }
    return Optional.of(commit);
  }

  private boolean staysInFolder() {
    return !names.isEmpty()
        && staged.matches("[\\w-]+(/[\\w-]+)?")
        && Stream.concat(names.stream(), stale.stream())
            .allMatch(name -> name.matches("\\w[\\w.-]*"));
  }

  void finish(FileSystem files, Path folder) throws IOException {
    Path work = new Path(folder, WORK);
    Path success = new Path(folder, RunFolder.SUCCESS);
    remove(files, success);
    for (String name : stale) {
      remove(files, new Path(folder, name));
    }
    for (String name : names) {
      Path source = new Path(new Path(work, staged), name);
      Path target = new Path(folder, name);
      if (files.exists(source)) {
        remove(files, target);
        if (!files.rename(source, target)) {
          throw new IOException(name + " cannot be renamed");
        }
      } else if (!files.exists(target)) {
        throw new IOException(name + " has gone from " + RunFolder.shown(work));
      }
    }
    files.create(success).close();
    remove(files, new Path(folder, JOURNAL));
    files.delete(work, true);
  }

  private static void remove(FileSystem files, Path file) throws IOException {
    if (!files.delete(file, true) && files.exists(file)) {
      throw new IOException(file.getName() + " cannot be removed");
    }
  }

  private static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  static List<String> list(FileSystem files, Path folder) throws IOException {
    return Stream.of(files.listStatus(folder))
        .map(file -> file.getPath().getName())
        .sorted()
        .toList();
  }
}
