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
import io.girank.input.InputOptions;
import io.girank.input.find.ArchivePath;
import io.girank.input.find.PipeCopies;
import io.girank.input.read.SideFiles;
import io.girank.output.RunFolder;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the jobs of one call share: settings, a backend, a listener, temporary space, and their
 * removal.
 */
public final class Session implements AutoCloseable {
  private final Cleanup cleanup = new Cleanup();
  private final Backend backend;
  private final Configuration conf;
  private final Listener listener;
  private final List<String> copied = new ArrayList<>();
  private @Nullable Scratch scratch;
  private java.nio.file.@Nullable Path temporaryFolder;

  public Session(Backend backend, Configuration conf, Listener listener) {
    this.backend = backend;
    this.conf = conf;
    this.listener = listener;
    Kerberos.switchOnIfWanted(conf);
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
    }
    return temporaryFolder;
  }

  /**
   * The inputs as jobs must be given them; what tasks cannot reach, such as a pipe, is copied
   * first.
   */
  public List<String> inputs(List<String> given) throws IOException {
    List<String> inputs = PipeCopies.of(given, temporaryFolder());
    for (int i = 0; i < inputs.size(); i++) {
      boolean spooled = !inputs.get(i).equals(given.get(i));
      String local = spooled ? inputs.get(i).substring("file:".length()) : inputs.get(i);
      ArchivePath path = ArchivePath.of(local, name -> new File(name).exists());
      FinishedFolders.restoreInput(conf, inputs.get(i));
      if (backend.needsCopy(path.file(), conf)) {
        inputs.set(i, copy(java.nio.file.Path.of(path.file())) + path.suffix());
      }
      if (!inputs.get(i).equals(given.get(i))) {
        copied.add(given.get(i));
      }
    }
    return inputs;
  }

  public String input(String given) throws IOException {
    return inputs(List.of(given)).get(0);
  }

  /**
   * Does the same for the files that a job's options name, and adds the seeds in a file to them.
   */
  public void resolveFiles(Configuration job, @Nullable String seedFile) throws IOException {
    for (Option<String> sideFile :
        List.of(InputOptions.REDIRECTS, InputOptions.TAG_NAMES, InputOptions.KEEP_NODES)) {
      if (sideFile.isSet(job)) {
        sideFile.set(job, input(sideFile.get(job)));
      }
    }
    if (seedFile != null) {
      List<String> seeds = new ArrayList<>(Distances.SEED.get(job));
      new SideFiles(job, listener::notice).names(input(seedFile), seeds::add);
      if (seeds.isEmpty()) {
        throw new BadInputException(seedFile + " names no seed; put one node on each line.");
      }
      Distances.SEED.set(job, seeds.toArray(String[]::new));
    }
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
    return OutputFolder.claim(conf, new Path(folder), mode, command, cleanup);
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

  /** Whether a path is, or lies in, a {@link #scratchFolder}. */
  public boolean isScratch(String path) {
    return scratch != null && scratch.holds(path);
  }

  /** Runs a job on {@link #inputs} into {@code output}, and commits it. */
  public RunFolder run(
      JobClasses classes, GiraphConfiguration job, List<String> inputs, OutputFolder output)
      throws IOException, InterruptedException {
    // The checkpoints go with the work folder, and must outlast a failure in writing the result.
    GiraphConstants.CLEANUP_CHECKPOINTS_AFTER_SUCCESS.set(job, false);
    Optional<String> warmStart = Intake.WARM_START.find(job);
    if (warmStart.isPresent()) {
      FinishedFolders.open(job, new Path(warmStart.get())).require(classes.algorithm().name());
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
        .run(inputs, copied.isEmpty() && !isScratch(output.path().toString()), temporaryFolder());
  }

  public void onClose(Runnable step) {
    cleanup.add(step::run);
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
