package io.girank.driver.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.engine.algorithm.InputKind;
import io.girank.input.InputOptions;
import io.girank.input.Quoting;
import io.girank.search.build.IndexBuilder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The link file over which a folksonomy's distances run: users to their resources and friends, and
 * resources to resources. Tags are left out, since a common tag would bring everything near.
 */
final class UserLinkFile {
  private UserLinkFile() {}

  /**
   * Writes the file, changes the job's settings from those for the user's files to those for this
   * one, and returns its name.
   */
  static String write(IndexBuilder index, Path folder, Configuration job) throws IOException {
    InputOptions.of(InputKind.LINKS).stream()
        .filter(option -> option != InputOptions.SPLIT_SIZE && option != InputOptions.BLOCKS)
        .forEach(option -> job.unset(option.key()));
    InputOptions.FORMAT.set(job, "edges");
    InputOptions.SEPARATOR.set(job, "comma");
    InputOptions.QUOTES.set(job, "double");
    InputOptions.COLUMNS.set(job, "source,target");
    InputOptions.HEADER.set(job, "no");
    InputOptions.DUPLICATES.set(job, "merge");
    Path file = new Path(folder, "people.csv");
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(file.getFileSystem(job).create(file), UTF_8))) {
      index.forEachLink(
          (source, target) ->
              out.write(Quoting.doubleQuoted(source) + ',' + Quoting.doubleQuoted(target) + '\n'));
    }
    return file.toString();
  }
}
