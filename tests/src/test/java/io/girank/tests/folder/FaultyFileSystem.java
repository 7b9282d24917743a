package io.girank.tests.folder;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/** This machine's files under the scheme {@code faulty}, where a test can make any change fail. */
public final class FaultyFileSystem extends RawLocalFileSystem {
  static final List<String> FLAGS = List.of("-Dfs.faulty.impl=" + FaultyFileSystem.class.getName());

  /** Sees each change before it is made, as in {@code rename /a/b}, and says whether it fails. */
  static volatile Predicate<String> fails = change -> false;

  private static void attempt(String change, Path path) throws IOException {
    if (fails.test(change + " " + path.toUri().getPath())) {
      throw new IOException("failed on purpose");
    }
  }

  @Override
  public URI getUri() {
    return URI.create("faulty:///");
  }

  @Override
  public boolean rename(Path source, Path target) throws IOException {
    attempt("rename", target);
    return super.rename(source, target);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    attempt("delete", path);
    return super.delete(path, recursive);
  }

  /** A second failure point leaves the file there, but empty. */
  @Override
  public FSDataOutputStream create(
      Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
      throws IOException {
    attempt("create", path);
    super.create(path, overwrite, buffer, copies, block, progress).close();
    attempt("write", path);
    return super.create(path, true, buffer, copies, block, progress);
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
