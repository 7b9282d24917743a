package io.girank.driver.run;

import io.girank.driver.console.Terminal;
import io.girank.input.Spool;
import io.girank.option.BadInputException;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;

/**
 * What one command's jobs share: settings, a backend, a log, temporary space, and their removal.
 */
public final class Session implements AutoCloseable {
  private final Cleanup cleanup;
  private final Terminal terminal;
  private final Backend backend;
  private final java.nio.file.Path temporaryFolder;
  private final Configuration conf;
  private final List<String> copied = new ArrayList<>();

  private Session(Cleanup cleanup, Terminal terminal, RunFlags flags) throws IOException {
    this.cleanup = cleanup;
    this.terminal = terminal;
    backend = flags.backend(terminal);
    temporaryFolder = cleanup.temporaryFolder();
    cleanup.add(Log.start(temporaryFolder, flags.verbose()));
    conf = new GiraphConfiguration();
    Settings.load(Installation.conf("giraph-site.xml"), conf);
    // Hadoop's shutdown hook would close the file systems while the clean-up still needs them.
    conf.setBoolean("fs.automatic.close", false);
    // The checkpoints go with the work folder, and must outlast a failure in writing the result.
    GiraphConstants.CLEANUP_CHECKPOINTS_AFTER_SUCCESS.set(conf, false);
    backend.configure(conf, temporaryFolder);
    flags.applySettings(conf);
  }

  public static Session open(Terminal terminal, RunFlags flags) throws IOException {
    Cleanup cleanup = new Cleanup();
    try {
      return new Session(cleanup, terminal, flags);
    } catch (IOException | RuntimeException e) {
      cleanup.close();
      throw e;
    }
  }

  /** A copy of the settings, for one job or for reading files. */
  public GiraphConfiguration newConf() {
    return new GiraphConfiguration(conf);
  }

  /**
   * The inputs as jobs must be given them; what tasks cannot reach, such as a pipe, is copied
   * first.
   */
  public List<String> inputs(List<String> given) throws IOException {
    List<String> inputs = Spool.of(given, temporaryFolder);
    for (int i = 0; i < inputs.size(); i++) {
      boolean spooled = !inputs.get(i).equals(given.get(i));
      String local = spooled ? inputs.get(i).substring("file:".length()) : inputs.get(i);
      if (backend.needsCopy(local, conf)) {
        inputs.set(i, copy(java.nio.file.Path.of(local)));
      }
      if (!inputs.get(i).equals(given.get(i))) {
        copied.add(given.get(i));
      }
    }
    return inputs;
  }

  private String copy(java.nio.file.Path local) throws IOException {
    terminal.info("Copying " + local + " to the cluster for this run.");
    Path copy =
        new Path(
            scratchFolder(),
            local.toAbsolutePath().normalize().getFileName().toString().replace(':', '-'));
    FileUtil.copy(local.toFile(), copy.getFileSystem(conf), copy, false, conf);
    return copy.toString();
  }

  /**
   * Claims {@code folder} for a result. It is put back as it was unless the result is committed.
   */
  public OutputFolder output(String folder, OutputFolder.Claim claim) throws IOException {
    return OutputFolder.claim(conf, new Path(folder), claim, cleanup);
  }

  /** A folder that the tasks can write to and that is removed with this session. */
  public Path scratchFolder() throws IOException {
    Path folder =
        new Path(
            conf.getRaw(Backend.SCRATCH_KEY),
            "girank-" + Long.toHexString(new Random().nextLong()));
    FileSystem files = folder.getFileSystem(conf);
    cleanup.add(() -> files.delete(folder, true));

    return files.makeQualified(folder);
  }

  /** Runs a job on {@link #inputs} into {@code output}, shows its summary, and commits it. */
  public RunFolder run(
      JobSpec spec, GiraphConfiguration job, List<String> inputs, OutputFolder output)
      throws IOException, InterruptedException {
    Attempt attempt = new Attempt(job, output, terminal);
    if (attempt.isResumable() && !copied.isEmpty()) {
      throw new BadInputException(
          "A run with checkpoints needs input that it can find again, and '"
              + copied.get(0)
              + "' is read through a temporary copy; save it on "
              + output.files().getUri()
              + " first.");
    }
    return new JobRun(attempt, spec, job, output, backend, terminal).run(inputs, temporaryFolder);
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
