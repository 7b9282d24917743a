package io.girank.driver.run;

import io.girank.driver.console.Terminal;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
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

  private Session(Cleanup cleanup, Terminal terminal, RunFlags flags) throws IOException {
    this.cleanup = cleanup;
    this.terminal = terminal;
    backend = flags.backend(terminal);
    temporaryFolder = cleanup.temporaryFolder();
    cleanup.add(Log.start(temporaryFolder, flags.verbose()));
    conf = new GiraphConfiguration();
    Settings.load(Installation.conf("giraph-site.xml"), conf);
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

  /** The inputs as jobs must be given them; standard input and pipes are saved to files first. */
  public List<String> inputs(List<String> given) throws IOException {
    return backend.inputs(given, Files.createTempDirectory(temporaryFolder, "input-"));
  }

  /**
   * Claims {@code folder} for a result. It is put back as it was unless the result is committed.
   */
  public OutputFolder output(String folder, boolean overwrite) throws IOException {
    return OutputFolder.claim(conf, new Path(folder), overwrite, cleanup);
  }

  /** A folder that the tasks can write to and that is removed with this session. */
  public Path scratchFolder() throws IOException {
    Path folder =
        new Path(
            conf.getRaw("girank.internal.scratch"),
            "girank-" + Long.toHexString(new Random().nextLong()));
    FileSystem files = folder.getFileSystem(conf);
    cleanup.add(() -> files.delete(folder, true));
    return files.makeQualified(folder);
  }

  /** Runs a job on {@link #inputs} into {@code output}, shows its summary, and commits it. */
  public RunFolder run(
      JobSpec spec, GiraphConfiguration job, List<String> inputs, OutputFolder output)
      throws IOException, InterruptedException {
    return new JobRun(spec, job, output, backend, terminal).run(inputs, temporaryFolder);
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
