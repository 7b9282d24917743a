package io.girank.input.unpack;

import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import io.girank.input.find.FileFinder;
import io.girank.input.find.PipeCopies;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/** A file as it is stored. */
public record StoredFile(Path path, long length, Compression compression) {
  public static StoredFile of(FileStatus file, Configuration conf) throws IOException {
    URI uri = file.getPath().toUri();
    if ("file".equals(uri.getScheme()) && PipeCopies.isPipe(uri.getPath())) {
      throw new BadInputException(
          FileFinder.shown(file.getPath())
              + " is a pipe or device, which cannot be read twice; save it to a file first.");
    }
    try (FSDataInputStream in = open(file.getPath(), conf)) {
      Compression compression = Compression.of(in.readNBytes(Compression.MAGIC_BYTES));
      StoredFile stored = new StoredFile(file.getPath(), file.getLen(), compression);
      if (compression == Compression.BZIP2) {
        Bzip2Range.checkEnd(in, stored);
      }
      return stored;
    }
  }

  private static FSDataInputStream open(Path path, Configuration conf) throws IOException {
    try {
      return FileFinder.fileSystem(path, conf).open(path);
    } catch (FileNotFoundException | AccessControlException e) {
      throw new BadInputException(
          FileFinder.shown(path)
              + " cannot be opened; check that it exists and that you may read it.",
          e);
    }
  }

  /** The text that the stored bytes from {@code start} to {@code end} hold, and what follows. */
  public TextRange open(long start, long end, Configuration conf) throws IOException {
    FSDataInputStream in = open(path, conf);
    try {
      in.seek(start);
      return switch (compression) {
        case NONE -> new PlainRange(in, start, end);
        case GZIP -> new GzipRange(in, this);
        case BZIP2 -> new Bzip2Range(in, this, start, end);
      };
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  public String name() {
    return FileFinder.shown(path);
  }

  public BadInputException damaged(@Nullable Throwable cause) {
    String message =
        name()
            + " is a truncated or damaged "
            + Option.spelling(compression)
            + " file; fetch it again.";
    return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
  }
}
