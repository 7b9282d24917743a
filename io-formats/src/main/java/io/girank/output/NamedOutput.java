package io.girank.output;

import io.girank.engine.job.Failure;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A stream whose failures name its file. The system's own say only "No space left on device". */
public final class NamedOutput extends OutputStream {
  private final OutputStream out;
  private final String file;

  /** Something that writes. */
  public interface Write {
    void run() throws IOException;
  }

  /** Has no cause, since the user is shown the innermost one. */
  private static final class NamedFailure extends IOException {
    NamedFailure(String file, Throwable thrown) {
      super(file + " cannot be written: " + Failure.of(thrown).firstLine());
      addSuppressed(thrown);
    }
  }

  public NamedOutput(OutputStream out, String file) {
    this.out = out;
    this.file = file;
  }

  /** Creates or replaces a file. */
  public static OutputStream create(FileSystem files, Path file) throws IOException {
    return new NamedOutput(files.create(file), RunFolder.shown(file));
  }

  /** Creates or replaces a file with this content. */
  public static void write(FileSystem files, Path file, byte[] content) throws IOException {
    try (OutputStream out = create(files, file)) {
      out.write(content);
    }
  }

  /** Names {@code file} if the write fails. Hadoop reports a full disk as an error. */
  public static void writing(String file, Write write) throws IOException {
    try {
      write.run();
    } catch (NamedFailure e) {
      throw e;
    } catch (IOException | FSError e) {
      throw new NamedFailure(file, e);
    }
  }

  /** Whether a write found no room, and its message does not say where. */
  public static boolean isUnnamed(String message) {
    return message.matches("File too large|No space left on device|Disk quota exceeded");
  }

  @Override
  public void write(int b) throws IOException {
    writing(file, () -> out.write(b));
  }

  @Override
  public void write(byte[] data, int from, int length) throws IOException {
    writing(file, () -> out.write(data, from, length));
  }

  @Override
  public void flush() throws IOException {
    writing(file, out::flush);
  }

  @Override
  public void close() throws IOException {
    writing(file, out::close);
  }
}
