package io.girank.driver.job;

import io.girank.api.event.Listener;
import io.girank.distances.Distances;
import io.girank.driver.embedded.Embedded;
import io.girank.driver.folder.FinishedFolders;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.engine.BadInputException;
import io.girank.engine.access.Kerberos;
import io.girank.engine.load.Intake;
import io.girank.engine.option.Option;
import io.girank.input.SideFileOptions;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.FileFinder;
import io.girank.input.find.PipeCopies;
import io.girank.input.find.SideFileNames;
import io.girank.input.read.SideFiles;
import io.girank.input.unpack.SqlRows;
import io.girank.output.RunFolder;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the jobs of one call share: settings, a backend, a listener, temporary space, and their
 * removal.
 */
public final class Session implements AutoCloseable {

  private final Cleanup cleanup;
  private final Backend backend;
  private final Configuration conf;
  private final Listener listener;
  private final List<String> outputs = new ArrayList<>();
  private final List<String> copied = new ArrayList<>();
  private final Map<String, String> sqlByFile = new HashMap<>();
  private @Nullable SqlSource sql;
  private @Nullable Scratch scratch;
  private java.nio.file.@Nullable Path temporaryFolder;
  private @Nullable Path lastingFolder;

  /** Where the rows of {@code sql:} inputs come from. */
  public interface SqlSource {
    /** A file in {@code folder} with the rows of a table or query. */
    java.nio.file.Path fetch(String input, java.nio.file.Path folder) throws IOException;

    /** Lets go of the database. The files stay. */
    void end();
  }

  public Session(Backend backend, Configuration conf, Listener listener) {
    this.backend = backend;
    this.conf = conf;
    this.listener = listener;
    Kerberos.switchOnIfWanted(conf);
    // Last, since only a session that exists can be closed.
    this.cleanup = new Cleanup();
  }

  /** Lets inputs be {@code sql:} tables and queries. */
  public Session reading(SqlSource source) {
    sql = source;
    return this;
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

  /** A session for reading files on this machine. */
  public static Session local(Listener listener) {
    Embedded backend = new Embedded(1);
    return new Session(backend, backend.settings(), listener);
  }

  public Listener listener() {
    return listener;
  }

  /** A copy of the settings, for one job or for reading files. */
  public GiraphConfiguration newConf() {
    return new GiraphConfiguration(conf);
  }

  public java.nio.file.Path temporaryFolder() throws IOException {
    if (temporaryFolder == null) {
      temporaryFolder = cleanup.temporaryFolder();
      cleanup.add(this::endSnapshot);
    }
    return temporaryFolder;
  }

  /**
   * The inputs as jobs must be given them; what tasks cannot reach, such as a pipe or a query, is
   * copied first.
   */
  public List<String> inputs(List<String> given) throws IOException {
    List<String> inputs = PipeCopies.of(given, temporaryFolder());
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
      boolean needsCopy = backend.needsCopy(path.file(), conf);
      FinishedFolders.checkInput(
          conf,
          needsCopy || spooled ? "file:" + new File(path.file()).getAbsolutePath() : path.file());
      if (needsCopy) {
        inputs.set(i, copy(java.nio.file.Path.of(path.file())) + path.suffix());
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
    java.nio.file.Path local = sql.fetch(query, temporaryFolder());
    String file = backend.needsCopy(local.toString(), conf) ? copy(local) : "file:" + local;
    sqlByFile.put(file, query);
    copied.add(query);
    return file;
  }

  public String input(String given) throws IOException {
    return inputs(List.of(given)).get(0);
  }

  /**
   * Does the same for the files that a job's options name, and adds the seeds in some files to
   * them.
   */
  public void resolveFiles(Configuration job, List<String> seedFiles) throws IOException {
    for (Option<List<String>> sideFiles : SideFileOptions.ALL) {
      if (sideFiles.isSet(job)) {
        sideFiles.set(job, inputs(SideFileNames.of(sideFiles, job)).toArray(String[]::new));
      }
    }
    for (String seedFile : seedFiles) {
      addSeeds(job, input(seedFile), seedFile);
    }
  }

  /**
   * Adds the nodes in {@code file}, which the user has given as {@code named}, to a job's seeds.
   */
  public void addSeeds(Configuration job, String file, String named) throws IOException {
    List<String> seeds = new ArrayList<>(Distances.SEED.get(job));
    new SideFiles(job, listener::notice).names(file, seeds::add);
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
    return backend.needsCopy(file, conf) ? "file:" + new File(input).getAbsolutePath() : input;
  }

  private String copy(java.nio.file.Path local) throws IOException {
    listener.message("Copying " + local + " to the cluster for this run.");
    return scratch().copy(local).toString();
  }

  /**
   * Claims {@code folder} for a result. It is put back as it was unless the result is committed.
   */
  public OutputFolder output(String folder, OutputFolder.Mode mode, String command)
      throws IOException {
    if (folder.isEmpty()) {
      throw new BadInputException("The output folder has no name; give -o one.");
    }
    if (!isScratch(folder)) {
      writesIn(folder);
    }
    return OutputFolder.claim(conf, new Path(folder), mode, command, cleanup);
  }

  /** Adds a folder to {@link #folders}. */
  public void writesIn(String folder) {
    outputs.add(folder);
  }

  /** The folders in which this session writes. */
  public List<String> folders() {
    return Stream.concat(outputs.stream(), Stream.ofNullable(temporaryFolder).map(Object::toString))
        .toList();
  }

  /** A folder that the tasks can write to and that is removed with this session. */
  public Path scratchFolder() throws IOException {
    return scratch().newFolder();
  }

  private Scratch scratch() throws IOException {
    if (scratch == null) {
      scratch = new Scratch(backend.scratch(conf, temporaryFolder()), conf);
      cleanup.add(scratch);
    }
    return scratch;
  }

  /**
   * A folder for jobs' results that this session leaves to its caller: {@code local} if tasks can
   * write there, or else one of this name beside the scratch folders.
   */
  public Path lastingFolder(Path local, String name) throws IOException {
    Path folder =
        backend.isRemote() ? new Path(backend.scratch(conf, temporaryFolder()), name) : local;
    lastingFolder = folder.getFileSystem(conf).makeQualified(folder);
    return lastingFolder;
  }

  /** The files behind a name that {@link #inputs} was given; none for a pipe or the like. */
  public List<FileStatus> originals(String given) throws IOException {
    if (!copied.contains(given)) {
      return FileFinder.of(ArchivePath.of(given, conf).file(), conf).files();
    }
    File local = new File(ArchivePath.of(given, name -> new File(name).exists()).file());
    return local.isFile() || local.isDirectory()
        ? FileFinder.of("file:" + local.getAbsolutePath(), conf).files()
        : List.of();
  }

  /** Whether a path is, or lies in, a {@link #scratchFolder} or the {@link #lastingFolder}. */
  public boolean isScratch(String path) {
    return (lastingFolder != null && path.startsWith(lastingFolder + "/"))
        || (scratch != null && scratch.holds(path));
  }

  /** Runs a job on {@link #inputs} into {@code output}, and commits it. */
  public RunFolder run(
      JobClasses classes, GiraphConfiguration job, List<String> inputs, OutputFolder output)
      throws IOException, InterruptedException {
    endSnapshot();
    // The checkpoints go with the work folder, and must outlast a failure in writing the result.
    GiraphConstants.CLEANUP_CHECKPOINTS_AFTER_SUCCESS.set(job, false);
    Optional<String> warmStart = Intake.WARM_START.find(job);
    if (warmStart.isPresent()) {
      FinishedFolders.open(job, new Path(warmStart.get())).require(classes.algorithm().name());
    }
    if (ComponentFirst.isNeeded(classes.algorithm(), job)) {
      ComponentFirst.restrict(this, classes.algorithm(), job, inputs);
    }
    Attempt attempt = new Attempt(job, output, backend, listener);
    if (attempt.wantsCheckpoints() && !copied.isEmpty()) {
      throw new BadInputException(
          "A run with checkpoints needs input that it can find again, and '"
              + copied.get(0)
              + "' is read through a temporary copy; save it on "
              + output.files().getUri()
              + " first.");
    }
    return new JobRun(attempt, classes, job, output, backend, listener)
        .run(
            inputs,
            file -> sqlByFile.getOrDefault(file, file),
            copied.isEmpty() && !isScratch(output.path().toString()),
            temporaryFolder());
  }

  public void onClose(Runnable step) {
    cleanup.add(step::run);
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
