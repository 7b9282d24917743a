package io.girank.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.ByteStreams;
import io.girank.engine.BadInputException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;

/** What {@code run.json} records of a result's part files, and the check against that record. */
public final class Parts {
  /** The field of {@code run.json} that has each part's {@link Measured#record}, by file name. */
  public static final String FIELD = "parts";

  private static final String BYTES = "bytes";
  private static final String CHECKSUM = "crc32c";

  /** The rows per node of the results that were written without that field. */
  private static final Map<String, Integer> ROWS_PER_NODE =
      Map.of(
          "pagerank", 1,
          "socialrank", 1,
          "adaptedrank", 1,
          "folkrank", 1,
          "harmonic", 1,
          "components", 1,
          "distances", 1,
          "hits", 2);

  private Parts() {}

  /** Counts and checksums the bytes that pass through it. Give it large writes. */
  public static final class Measured extends FilterOutputStream {
    private final CRC32C checksum = new CRC32C();
    private long bytes;

    public Measured(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] data, int from, int length) throws IOException {
      out.write(data, from, length);
      checksum.update(data, from, length);
      bytes += length;
    }

    public ObjectNode record() {
      return JsonNodeFactory.instance
          .objectNode()
          .put(BYTES, bytes)
          .put(CHECKSUM, HexFormat.of().toHexDigits((int) checksum.getValue()));
    }
  }

  /** Refuses the result unless {@code found} are its parts as they were written. */
  static void check(RunFolder run, FileSystem files, List<FileStatus> found) throws IOException {
    try {
      if (run.facts().has(FIELD)) {
        checkNamesAndSizes(run, found);
        checkContent(run, files, found);
      } else {
        checkRows(run, files, found);
      }
    } catch (ChecksumException e) {
      throw damaged(run, String.valueOf(e.getMessage()));
    }
  }

  private static void checkNamesAndSizes(RunFolder run, List<FileStatus> found) {
    ObjectNode unseen = JsonNodeFactory.instance.objectNode();
    run.facts().path(FIELD).forEachEntry(unseen::set);
    for (FileStatus part : found) {
      String name = part.getPath().getName();
      JsonNode recorded = unseen.remove(name);
      if (recorded == null || !part.isFile()) {
        throw damaged(run, name + " is no file of this run");
      }
      long bytes = recorded.path(BYTES).asLong(-1);
      if (part.getLen() != bytes) {
        throw damaged(run, name + " has " + part.getLen() + " bytes in place of " + bytes);
      }
    }
    if (!unseen.isEmpty()) {
      throw damaged(run, unseen.fieldNames().next() + " is missing");
    }
  }

  private static void checkContent(RunFolder run, FileSystem files, List<FileStatus> found)
      throws IOException {
    for (FileStatus part : found) {
      String name = part.getPath().getName();
      Measured content = new Measured(OutputStream.nullOutputStream());
      try (InputStream in = files.open(part.getPath())) {
        ByteStreams.copy(in, content);
      }
      if (!content
          .record()
          .path(CHECKSUM)
          .equals(run.facts().path(FIELD).path(name).path(CHECKSUM))) {
        throw damaged(run, name + " has changed since it was written");
      }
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
        throw damaged(run, part.getPath().getName() + " ends within a row");
      }
    }
    Integer perNode = ROWS_PER_NODE.get(run.command());
    JsonNode nodes = run.facts().path("nodes");
    if (perNode != null && nodes.isNumber() && rows != perNode * nodes.asLong()) {
      throw damaged(run, "it has " + rows + " rows for " + nodes + " nodes");
    }
    if (found.isEmpty() && !List.of("load", "index").contains(run.command())) {
      throw damaged(run, "it has no " + RunFolder.PART + "* file");
    }
  }

  private static BadInputException damaged(RunFolder run, String reason) {
    return new BadInputException(
        "The result in "
            + RunFolder.shown(run.path())
            + " is damaged: "
            + reason
            + "; copy it again, or run the job again.");
  }
}
