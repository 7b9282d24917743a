package io.girank.driver.job;

import io.girank.api.event.Listener;
import io.girank.driver.embedded.Embedded;
import io.girank.driver.folder.OutputFolder;
import io.girank.driver.runtime.Backend;
import io.girank.driver.runtime.Cleanup;
import io.girank.engine.BadInputException;
import io.girank.engine.access.Kerberos;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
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
  private final JobInputs inputs;
  private @Nullable Scratch scratch;
  private java.nio.file.@Nullable Path temporaryFolder;
  private @Nullable Path lastingFolder;

  public Session(Backend backend, Configuration conf, Listener listener) {
    this.backend = backend;
    this.conf = conf;
    this.listener = listener;
    this.inputs = new JobInputs(this, conf);
    Kerberos.switchOnIfWanted(conf);
    // Last, since only a session that exists can be closed.
    this.cleanup = new Cleanup();
  }

  /** A session for reading files on this machine. */
  public static Session local(Listener listener) {
    Embedded backend = new Embedded(1);
    return new Session(backend, backend.settings(), listener);
  }

  public JobInputs inputs() {
    return inputs;
  }

  Backend backend() {
    return backend;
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
      cleanup.add(inputs::endSnapshot);
    }
    return temporaryFolder;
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

  Scratch scratch() throws IOException {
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

  /** Whether a path is, or lies in, a {@link #scratchFolder} or the {@link #lastingFolder}. */
  public boolean isScratch(String path) {
    return (lastingFolder != null && path.startsWith(lastingFolder + "/"))
        || (scratch != null && scratch.holds(path));
  }

  public void onClose(Runnable step) {
    cleanup.add(step::run);
  }

  @Override
  public void close() {
    cleanup.close();
  }
}
