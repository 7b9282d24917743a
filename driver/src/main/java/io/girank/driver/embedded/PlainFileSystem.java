package io.girank.driver.embedded;

import io.girank.output.NamedOutput;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * Hadoop's local file system without its {@code .crc} files, and without the {@code chmod} or
 * {@code ls} process that it starts for every file when its native library is absent. A failed
 * write names its file.
 */
public final class PlainFileSystem extends LocalFileSystem {
  public PlainFileSystem() {
    super(new Raw());
    setWriteChecksum(false);
    setVerifyChecksum(false);
  }

  /** One for use outside a job. */
  public static PlainFileSystem create() throws IOException {
    PlainFileSystem files = new PlainFileSystem();
    files.initialize(URI.create("file:///"), new Configuration(false));
    return files;
  }

  private static final class Raw extends RawLocalFileSystem {
    @Override
    protected OutputStream createOutputStreamWithMode(
        Path path, boolean append, FsPermission permission) throws IOException {
      return new NamedOutput(
          super.createOutputStreamWithMode(path, append, permission), pathToFile(path).toString());
    }

    @Override
    public void setPermission(Path path, FsPermission permission) throws IOException {
      String mode =
          permission.getUserAction().SYMBOL
              + permission.getGroupAction().SYMBOL
              + permission.getOtherAction().SYMBOL;
      try {
        Files.setPosixFilePermissions(
            pathToFile(path).toPath(), PosixFilePermissions.fromString(mode));
      } catch (UnsupportedOperationException e) {
        super.setPermission(path, permission);
      }
    }

    @Override
    public FileStatus getFileStatus(Path path) throws IOException {
      FileStatus status = super.getFileStatus(path);
      PosixFileAttributeView view =
          Files.getFileAttributeView(pathToFile(path).toPath(), PosixFileAttributeView.class);
      if (view == null) {
        return status;
      }
      PosixFileAttributes file;
      try {
        file = view.readAttributes();
      } catch (NoSuchFileException e) {
        // Listings skip a file that has just gone, provided that it is reported in Hadoop's way.
        throw new FileNotFoundException(e.getMessage());
      }
      FsPermission permission =
          FsPermission.valueOf("-" + PosixFilePermissions.toString(file.permissions()));
      return new FileStatus(
          status.getLen(),
          status.isDirectory(),
          1,
          status.getBlockSize(),
          status.getModificationTime(),
          0,
          permission,
          file.owner().getName(),
          file.group().getName(),
          status.getPath());
    }
  }
}
