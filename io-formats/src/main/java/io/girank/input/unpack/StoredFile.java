package io.girank.input.unpack;

import io.girank.engine.BadInputException;
import io.girank.input.find.FileFinder;
import io.girank.input.find.PipeCopies;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.jspecify.annotations.Nullable;

/**
 * A file as it is stored, and the way to its text: through its compression, to a member if it is an
 * archive, and through a view if that is a binary table.
 *
 * @param length the stored bytes; of a member, about its share of the archive's
 * @param compression that of the file at {@code path}
 * @param content what the member holds, or else the file
 */
public record StoredFile(
    Path path,
    long length,
    Compression compression,
    Optional<Member> member,
    Content content,
    TableView view) {
  private static final int TABLE_EXPANSION = 4;

  /** A file of text. */
  public StoredFile(Path path, long length, Compression compression) {
    this(path, length, compression, Optional.empty(), Content.TEXT, TableView.DEFAULT);
  }

  public static StoredFile of(FileStatus file, Configuration conf) throws IOException {
    URI uri = file.getPath().toUri();
    if ("file".equals(uri.getScheme()) && PipeCopies.isPipe(uri.getPath())) {
      throw new BadInputException(
          FileFinder.shown(file.getPath())
              + " is a pipe or device, which cannot be read twice; save it to a file first.");
    }
    StoredFile stored;
    byte[] start;
    try (FSDataInputStream in = open(file.getPath(), conf)) {
      start = in.readNBytes(Content.MAGIC_BYTES);
      stored = new StoredFile(file.getPath(), file.getLen(), Compression.of(start));
      if (stored.compression == Compression.BZIP2) {
        Bzip2Range.checkEnd(in, stored);
      }
    }
    if (stored.compression != Compression.NONE) {
      try (TextRange text = stored.open(0, stored.length, conf)) {
        start = text.readNBytes(Content.MAGIC_BYTES);
      }
    }
    TableView view = TableView.ofQuery(SqlRows.name(start));
    return new StoredFile(
        stored.path, stored.length, stored.compression, stored.member, Content.of(start), view);
  }

  static FSDataInputStream open(Path path, Configuration conf) throws IOException {
    try {
      return FileFinder.fileSystem(path, conf).open(path);
    } catch (FileNotFoundException | AccessControlException e) {
      throw new BadInputException(
          FileFinder.shown(path)
              + " cannot be opened; check that it exists and that you may read it.",
          e);
    }
  }

  /**
   * The text that the stored bytes from {@code start} to {@code end} hold, and what follows. A file
   * that is not {@link #splittable} has only one range.
   */
  public TextRange open(long start, long end, Configuration conf) throws IOException {
    if (!splittable()) {
      return new WholeRange(new Unpacking(this, conf));
    }
    FSDataInputStream in = open(path, conf);
    try {
      in.seek(start);
      return compression == Compression.NONE
          ? new PlainRange(in, start, end)
          : new Bzip2Range(in, this, start, end);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  /** Whether unpacking can start anywhere. */
  public boolean splittable() {
    return bareText() && (compression == Compression.NONE || compression == Compression.BZIP2);
  }

  boolean bareText() {
    return member.isEmpty() && content == Content.TEXT;
  }

  StoredFile at(Member inside, long share, Content held) {
    return new StoredFile(path, Math.max(1, share), compression, Optional.of(inside), held, view);
  }

  public StoredFile with(TableView other) {
    return new StoredFile(path, length, compression, member, content, other);
  }

  /** About how many bytes of text it holds. */
  public double textBytes() {
    double bytes =
        member
            .map(inside -> (double) inside.size() * inside.compression().expansion())
            .orElse((double) length * compression.expansion());
    return content == Content.TEXT ? bytes : bytes * TABLE_EXPANSION;
  }

  /** Whether it is {@link SqlRows}. */
  public boolean holdsQuery() {
    return !view.query().isEmpty();
  }

  /** The name that picks it as an input. */
  public String name() {
    if (holdsQuery()) {
      return view.query();
    }
    return FileFinder.shown(path)
        + member.map(inside -> "!" + inside.name()).orElse("")
        + (view.sheet().isEmpty() ? "" : "!" + view.sheet());
  }

  /** The name of the file or member, without folders. */
  public String baseName() {
    if (holdsQuery()) {
      return view.query();
    }
    String name = member.map(Member::name).orElse(path.getName());
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** How it is stored, from the inside out: "plain", "Parquet" or "tar member in gzip". */
  public String packaging() {
    List<String> layers = new ArrayList<>();
    if (content != Content.TEXT) {
      layers.add(content.toString());
    }
    member.ifPresent(
        inside ->
            layers.addAll(List.of(inside.compression().toString(), inside.archive() + " member")));
    layers.add(compression.toString());
    layers.removeIf(Compression.NONE.toString()::equals);
    return layers.isEmpty() ? content.toString() : String.join(" in ", layers);
  }

  public BadInputException damaged(@Nullable Throwable cause) {
    return UnpackingException.damaged(name(), compression.toString(), cause);
  }
}
