package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.job.InputCounts;
import io.girank.engine.job.JobNotes;
import io.girank.engine.name.Span;
import io.girank.engine.wire.Codec;
import io.girank.input.parse.LinkSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.read.PieceReader;
import io.girank.input.read.PieceReaders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * What a job's readers make of some input: the records in the order read, as {@code a>b}, {@code
 * a>b:2.0} or {@code user|tag|resource}.
 */
record Reading(
    List<String> records,
    Set<String> nodes,
    InputCounts inputCounts,
    List<String> rejected,
    List<String> notices,
    int pieces) {

  /** Options are written {@code name=value}, or {@code name} for a switch. */
  static Configuration conf(String... options) {
    Configuration conf = new Configuration(false);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      conf.set("girank." + parts[0], parts.length > 1 ? parts[1] : "true");
    }
    return conf;
  }

  static Reading links(Path input, String... options) throws IOException {
    return of(InputKind.LINKS, input, options);
  }

  static Reading tags(Path input, String... options) throws IOException {
    return of(InputKind.ASSIGNMENTS, input, options);
  }

  static Reading of(InputKind content, Path input, String... options) throws IOException {
    Configuration conf = conf(options);
    Algorithm.INPUT.set(conf, input.toString());
    return of(content, conf);
  }

  static Reading of(InputKind content, Configuration conf) throws IOException {
    InputPlan plan = InputPlan.of(conf, content);
    List<InputPiece> pieces = plan.pieces(2);
    Reading reading =
        new Reading(
            new ArrayList<>(),
            new TreeSet<>(),
            new InputCounts(),
            new ArrayList<>(),
            new ArrayList<>(plan.notices()),
            pieces.size());
    Path notes = Files.createTempDirectory("girank-notes");
    try {
      conf.set(JobNotes.FOLDER_KEY, notes.toString());
      // Without its native library, Hadoop starts a process to set each new file's permissions.
      conf.setClass("fs.file.impl", NoPermissions.class, FileSystem.class);
      conf.setBoolean("fs.file.impl.disable.cache", true);
      PieceReaders readers = new PieceReaders(conf);
      for (InputPiece piece : pieces) {
        reading.read(content, readers, overTheWire(piece));
      }
      for (org.apache.hadoop.fs.Path note : JobNotes.list(conf, JobNotes.REJECTED)) {
        reading.rejected.addAll(JobNotes.read(conf, note).lines().toList());
      }
    } finally {
      FileUtil.fullyDelete(notes.toFile());
    }
    reading.notices.addAll(reading.inputCounts.notices());
    return reading;
  }

  /** The local file system, with permissions left to the operating system. */
  public static final class NoPermissions extends RawLocalFileSystem {
    @Override
    public void setPermission(org.apache.hadoop.fs.Path path, FsPermission permission) {}
  }

  /** The positions of the rejected lines. */
  List<String> positions() {
    return rejected.stream().map(row -> row.split("\t")[1]).toList();
  }

  private void read(InputKind content, PieceReaders readers, InputPiece piece) throws IOException {
    try (PieceReader reader =
        switch (content) {
          case LINKS -> readers.links(piece, linkSink());
          case TRIPLES ->
              readers.triples(piece, (s, p, o, literal) -> records.add(s + " " + p + " " + o));
          case ASSIGNMENTS ->
              readers.assignments(piece, (u, t, r) -> records.add(u + "|" + t + "|" + r));
        }) {
      while (reader.advance()) {
        assertThat(reader.bytesRead()).isBetween(0L, piece.length());
      }
      inputCounts.add(reader.inputCounts());
    }
  }

  private LinkSink linkSink() {
    return new LinkSink() {
      @Override
      public void link(Span source, Span target, double weight) {
        records.add(source + ">" + target + (weight == 1 ? "" : ":" + weight));
        node(source);
        node(target);
      }

      @Override
      public void node(Span name) {
        nodes.add(name.toString());
      }
    };
  }

  private static InputPiece overTheWire(InputPiece piece) throws IOException {
    ByteArrayDataOutput bytes = ByteStreams.newDataOutput();
    Codec.writeRecord(bytes, piece);
    return Codec.readRecord(ByteStreams.newDataInput(bytes.toByteArray()), InputPiece.class);
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** In blocks of 100 kB, the smallest there are. */
  static byte[] bzip2(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }
}
