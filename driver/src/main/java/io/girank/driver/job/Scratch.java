package io.girank.driver.job;

import io.girank.engine.access.Storage;
import io.girank.output.NamedOutput;
import java.io.IOException;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;

/** A session's folder where tasks can reach it. Only the user may enter it. */
final class Scratch implements AutoCloseable {
  private final Configuration conf;
  private final FileSystem files;
  private final Path root;
  private int folders;

  Scratch(Path parent, Configuration conf) throws IOException {
    this.conf = conf;
    files = Storage.of(parent, conf);
    root =
        files.makeQualified(
            new Path(parent, "girank-" + Long.toHexString(new Random().nextLong())));
    Storage.createPrivateFolder(files, root);
  }

  /** The name of a folder in here that does not exist yet. */
  Path newFolder() {
    return new Path(root, Integer.toString(++folders));
  }

  boolean holds(String path) {
    return path.startsWith(root + "/");
  }

  /** Copies a file or folder of this machine here. */
  Path copy(java.nio.file.Path local) throws IOException {
    String name = local.toAbsolutePath().normalize().getFileName().toString();
    Path copy = new Path(newFolder(), name.replace(':', '-'));
    NamedOutput.writing(
        "The copy of " + local + " in " + copy.getParent(),
        () -> FileUtil.copy(local.toFile(), files, copy, false, conf));
    Storage.makePrivate(files, copy);
    return copy;
  }

  @Override
  public void close() throws IOException {
    files.delete(root, true);
  }
}
