package io.girank.driver.job;

import io.girank.distances.Distances;
import io.girank.driver.folder.FinishedFolders;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.input.SideFileOptions;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import io.girank.input.find.PipeCopies;
import io.girank.input.find.SideFileNames;
import io.girank.input.read.SideFiles;
import io.girank.input.unpack.SqlRows;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.Strings;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * Turns the inputs that a user names into files that tasks can read, and remembers which are
 * copies.
 */
public final class JobInputs {

  private final Session session;
  private final Configuration conf;
  private final List<String> copied = new ArrayList<>();
  private final Map<String, String> sqlByFile = new HashMap<>();
  private @Nullable SqlSource sql;

  /** Where the rows of {@code sql:} inputs come from. */
  public interface SqlSource {
    /** A file in {@code folder} with the rows of a table or query. */
    Path fetch(String input, Path folder) throws IOException;

    /** Lets go of the database. The files stay. */
    void end();
  }

  JobInputs(Session session, Configuration conf) {
    this.session = session;
    this.conf = conf;
  }

  /** Lets inputs be {@code sql:} tables and queries. */
  public void readSqlFrom(SqlSource source) {
    sql = source;
  }

  /**
   * Says that all inputs have been named. The {@code sql:} ones came from one snapshot, which ends
   * now, or else with the first job.
   */
  public void endSnapshot() {
    if (sql != null) {
      sql.end();
    }
  }

  /**
   * The inputs as jobs must be given them; what tasks cannot reach, such as a pipe or a query, is
   * copied first.
   */
  public List<String> resolve(List<String> given) throws IOException {
    List<String> inputs = PipeCopies.of(given, session.temporaryFolder());
    for (int i = 0; i < inputs.size(); i++) {
      if (Strings.CI.startsWith(given.get(i), "jdbc:")) {
        throw new BadInputException(
            "A JDBC URL is no input; give it to --database, and name a table as sql:TABLE.");
      }
      if (given.get(i).startsWith(SqlRows.PREFIX)) {
        inputs.set(i, fetch(given.get(i)));
        continue;
      }
      boolean spooled = !inputs.get(i).equals(given.get(i));
      String local = spooled ? inputs.get(i).substring("file:".length()) : inputs.get(i);
      ArchivePath path = ArchivePath.of(local, name -> new File(name).exists());
      FinishedFolders.restoreInput(conf, inputs.get(i));
      boolean needsCopy = session.backend().needsCopy(path.file(), conf);
      FinishedFolders.checkInput(
          conf,
          needsCopy || spooled ? "file:" + new File(path.file()).getAbsolutePath() : path.file());
      if (needsCopy) {
        inputs.set(i, copy(Path.of(path.file())) + path.suffix());
      }
      if (!inputs.get(i).equals(given.get(i))) {
        copied.add(given.get(i));
      }
    }
    return inputs;
  }

  private String fetch(String query) throws IOException {
    if (sql == null) {
      throw new BadInputException(
          SqlRows.shortened(query)
              + " needs a database; name it with --database JDBC_URL. For a file, write ./ before its name.");
    }
    Path local = sql.fetch(query, session.temporaryFolder());
    String file =
        session.backend().needsCopy(local.toString(), conf) ? copy(local) : "file:" + local;
    sqlByFile.put(file, query);
    copied.add(query);
    return file;
  }

  public String resolve(String given) throws IOException {
    return resolve(List.of(given)).get(0);
  }

  /**
   * Does the same for the files that a job's options name, and adds the seeds in some files to
   * them.
   */
  public void resolveOptions(Configuration job, List<String> seedFiles) throws IOException {
    for (Option<List<String>> sideFiles : SideFileOptions.ALL) {
      if (sideFiles.isSet(job)) {
        sideFiles.set(job, resolve(SideFileNames.of(sideFiles, job)).toArray(String[]::new));
      }
    }
    for (String seedFile : seedFiles) {
      addSeeds(job, resolve(seedFile), seedFile);
    }
  }

  /**
   * Adds the nodes in {@code file}, which the user has given as {@code named}, to a job's seeds.
   */
  public void addSeeds(Configuration job, String file, String named) throws IOException {
    List<String> seeds = new ArrayList<>(Distances.SEED.get(job));
    new SideFiles(job, session.listener()::notice).names(file, seeds::add);
    if (seeds.isEmpty()) {
      throw new BadInputException(named + " names no seed; put one node on each line.");
    }
    Distances.SEED.set(job, seeds.toArray(String[]::new));
  }

  /** The name under which this process reads an input in place, with nothing copied anywhere. */
  public String inPlace(String input) throws IOException {
    if (input.equals("-") || PipeCopies.isPipe(input) || input.startsWith(SqlRows.PREFIX)) {
      throw new BadInputException(
          "GiraphRunner reads only files and saved graphs, and '"
              + input
              + "' is neither; save it first, as with girank load.");
    }
    String file = ArchivePath.of(input, name -> new File(name).exists()).file();
    return session.backend().needsCopy(file, conf)
        ? "file:" + new File(input).getAbsolutePath()
        : input;
  }

  private String copy(Path local) throws IOException {
    session.listener().message("Copying " + local + " to the cluster for this run.");
    return session.scratch().copy(local).toString();
  }

  /** The files behind a name that {@link #resolve} was given; none for a pipe or the like. */
  public List<FileStatus> originals(String given) throws IOException {
    if (!copied.contains(given)) {
      return FileFinder.of(ArchivePath.of(given, conf).file(), conf).files();
    }
    File local = new File(ArchivePath.of(given, name -> new File(name).exists()).file());
    return local.isFile() || local.isDirectory()
        ? FileFinder.of("file:" + local.getAbsolutePath(), conf).files()
        : List.of();
  }

  /** The inputs that are read through a temporary copy, as the user named them. */
  List<String> copied() {
    return copied;
  }

  /** The name by which the user knows a file that a job was given. */
  String asNamed(String file) {
    return sqlByFile.getOrDefault(file, file);
  }
}
