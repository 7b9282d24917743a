package io.girank.output;

import com.google.common.io.CountingOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;

/** What {@code run.json} records of a result's part files, and the check against that record. */
public final class Parts {
  private Parts() {}

  /** A file's size and checksum. */
  public record Part(long bytes, String crc32c) {}

  /** Counts and checksums the bytes that pass through it. Give it large writes. */
  public static final class Measured extends CheckedOutputStream {
    public Measured(OutputStream out) {
      super(new CountingOutputStream(out), new CRC32C());
    }

    public Part part() {
      long bytes = ((CountingOutputStream) out).getCount();
      return new Part(bytes, HexFormat.of().toHexDigits((int) getChecksum().getValue()));
    }
  }

  /** Refuses the result unless {@code found} are its parts as they were written. */
  static void check(RunFolder run, FileSystem files, List<FileStatus> found) throws IOException {
    try {
      if (run.report().parts().isEmpty()) {
        checkRows(run, files, found);
      } else {
        checkContent(run, files, found);
      }
    } catch (ChecksumException e) {
      throw run.damaged(String.valueOf(e.getMessage()));
    }
  }

  private static void checkContent(RunFolder run, FileSystem files, List<FileStatus> found)
      throws IOException {
    Map<String, Part> unseen = new TreeMap<>(run.report().parts());
    for (FileStatus file : found) {
      String name = file.getPath().getName();
      Part recorded = unseen.remove(name);
      if (recorded == null || !file.isFile()) {
        throw run.damaged(name + " is no file of this run");
      }
      if (file.getLen() != recorded.bytes()) {
        throw run.damaged(
            name + " has " + file.getLen() + " bytes in place of " + recorded.bytes());
      }
      Measured content = new Measured(OutputStream.nullOutputStream());
      try (InputStream in = files.open(file.getPath())) {
        in.transferTo(content);
      }
      Part now = content.part();
      if (now.bytes() != recorded.bytes() || !now.crc32c().equals(recorded.crc32c())) {
        throw run.damaged(name + " has changed since it was written");
      }
    }
    if (!unseen.isEmpty()) {
      throw run.damaged(unseen.keySet().iterator().next() + " is missing");
    }
  }

  private static void checkRows(RunFolder run, FileSystem files, List<FileStatus> found)
      throws IOException {
    long rows = 0;
    byte[] buffer = new byte[1 << 16];
    for (FileStatus part : found) {
      byte last = '\n';
      try (InputStream in = files.open(part.getPath())) {
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
          for (int at = 0; at < length; at++) {
            last = buffer[at];
            rows += last == '\n' ? 1 : 0;
          }
        }
      }
      if (last != '\n') {
        throw run.damaged(part.getPath().getName() + " ends within a row");
      }
    }
    if (!OlderResults.fits(run.report(), rows)) {
      throw run.damaged("it has " + rows + " rows for " + run.report().nodes() + " nodes");
    }
    if (found.isEmpty() && run.report().order() != null) {
      throw run.damaged("it has no " + RunFolder.PART + "* file");
    }
  }
}
