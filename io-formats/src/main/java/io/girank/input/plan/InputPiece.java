package io.girank.input.plan;

import io.girank.engine.saved.SavedGraph;
import io.girank.input.Format;
import io.girank.input.decode.Encoding;
import io.girank.input.decode.table.TableDialect;
import io.girank.input.recognise.FileSchema;
import io.girank.input.unpack.Compression;
import io.girank.input.unpack.StoredFile;
import java.util.List;
import org.apache.hadoop.fs.Path;

/**
 * A range of one file, with all that a worker must know to read it.
 *
 * @param index the piece's place among all pieces of the job, from 0
 * @param scope a bookmark file's user, or the ending of a Turtle file's blank nodes
 * @param hosts where its bytes are stored
 */
public record InputPiece(
    int index,
    StoredFile stored,
    FileSchema schema,
    String scope,
    long start,
    long end,
    List<String> hosts) {
  /** A whole file of a saved graph or of earlier scores, whose schema means nothing. */
  public static InputPiece ofOwnFile(int index, Path file, long length) {
    StoredFile stored = new StoredFile(file, length, Compression.NONE);
    FileSchema schema = FileSchema.untabulated(Format.EDGES, Encoding.STRICT);
    return new InputPiece(index, stored, schema, "", 0, length, List.of());
  }

  public boolean isSaved() {
    return SavedGraph.owns(stored.path().getName());
  }

  /** The number of stored bytes. */
  public long length() {
    return end - start;
  }

  /** How to read this piece's rows. Only a file's first piece has the preamble. */
  public TableDialect table() {
    return start == 0 ? schema.table() : schema.table().withPreamble(0);
  }
}
