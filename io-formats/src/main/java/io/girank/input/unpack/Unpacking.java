package io.girank.input.unpack;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.google.common.io.Closer;
import io.girank.engine.BadInputException;
import io.girank.input.find.FileFinder;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * One reading of a stored file through its layers. Each layer is guarded: its failures become
 * refusals, and it may not give out far more than was stored.
 */
final class Unpacking implements Closeable {
  /** The most that a decoder's window, or a file that must be held whole, may take. */
  static final int MEMORY_BYTES = 256 << 20;

  /** Sorted N-Triples under xz reach about 100; a deflate bomb has over 1,000. */
  private static final int RATIO = 500;

  private static final long FREE_BYTES = 64 << 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private final StoredFile file;
  private final StoredChannel stored;
  private final Closer open = Closer.create();

  /** A call into a library that decodes. */
  interface Step<T> {
    T run() throws IOException;
  }

  Unpacking(StoredFile file, Configuration conf) throws IOException {
    this.file = file;
    long size =
        file.member().isEmpty()
            ? file.length()
            : FileFinder.fileSystem(file.path(), conf).getFileStatus(file.path()).getLen();
    this.stored = open.register(new StoredChannel(StoredFile.open(file.path(), conf), size));
  }

  StoredFile file() {
    return file;
  }

  long storedBytesRead() {
    return stored.count();
  }

  <T extends Closeable> T closing(T resource) {
    return open.register(resource);
  }

  InputStream text() throws IOException {
    return switch (file.content()) {
      case TEXT -> bytes();
      case PARQUET -> guarded(Content.PARQUET, file, () -> ParquetTable.text(this));
      case WORKBOOK -> guarded(Content.WORKBOOK, file, () -> Workbooks.text(this));
      case ZIP, TAR ->
          throw new BadInputException(
              file.name() + " is an archive; pick a file in it, as in ARCHIVE!MEMBER.");
    };
  }

  /** The decompressed bytes of the member, or else of the file. */
  InputStream bytes() throws IOException {
    if (file.member().isEmpty()) {
      return outerBytes(0);
    }
    Member member = file.member().get();
    InputStream packed =
        member.archive() == Content.ZIP
            ? new ZipMembers(this, outerChannel()).open((int) member.place(), file)
            : BoundedInputStream.builder()
                .setInputStream(outerBytes(member.place()))
                .setMaxCount(member.size())
                .get();
    return closing(decompressed(member.compression(), file, packed));
  }

  /** The same bytes for a reader that jumps about. */
  SeekableByteChannel channel() throws IOException {
    return file.member().isEmpty() ? outerChannel() : inMemory(bytes());
  }

  private SeekableByteChannel outerChannel() throws IOException {
    return file.compression() == Compression.NONE ? stored : inMemory(outerBytes(0));
  }

  private InputStream outerBytes(long from) throws IOException {
    boolean plain = file.compression() == Compression.NONE;
    InputStream raw = Channels.newInputStream(stored.position(plain ? from : 0));
    InputStream bytes = closing(decompressed(file.compression(), file, raw));
    bytes.skipNBytes(plain ? 0 : from);
    return bytes;
  }

  private SeekableByteChannel inMemory(InputStream in) throws IOException {
    return new SeekableInMemoryByteChannel(whole(in));
  }

  byte[] whole(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MEMORY_BYTES);
    if (in.read() >= 0) {
      throw new UnpackingException(
          file.name(),
          "must be held in memory and has more than the limit of 256 MiB; unpack it, or save it as CSV");
    }
    return bytes;
  }

  InputStream decompressed(Compression compression, StoredFile named, InputStream packed)
      throws IOException {
    InputStream in = new BufferedInputStream(packed, BUFFER_BYTES);
    return switch (compression) {
      case NONE -> in;
      case GZIP -> guarded(compression, named, () -> new GzipStream(in));
      case BZIP2 -> guarded(compression, named, () -> new Bzip2Range(in, named, 0, Long.MAX_VALUE));
      case XZ -> guarded(compression, named, () -> xz(in));
      case ZSTD -> guarded(compression, named, () -> zstd(in));
    };
  }

  /** With room for the decoder's tables beside a dictionary of the largest size. */
  static InputStream xz(InputStream packed) throws IOException {
    return new XZInputStream(packed, (MEMORY_BYTES >> 10) + 1024);
  }

  static InputStream zstd(InputStream packed) throws IOException {
    return new ZstdInputStreamNoFinalizer(packed)
        .setLongMax(Integer.numberOfTrailingZeros(MEMORY_BYTES));
  }

  /** Runs a step. Libraries meet damage with all sorts of exceptions, unchecked ones too. */
  <T> T attempt(Enum<?> kind, StoredFile named, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (IOException | RuntimeException e) {
      stored.rethrowFailure();
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof BadInputException refusal) {
          throw refusal;
        }
        if (cause instanceof MemoryLimitException
            || (cause instanceof ZstdIOException zstd
                && zstd.getErrorCode() == Zstd.errFrameParameterWindowTooLarge())) {
          throw new UnpackingException(
              named.name(), "needs more than the limit of 256 MiB to decompress; unpack it first");
        }
      }
      throw UnpackingException.damaged(named.name(), kind.toString(), e);
    }
  }

  InputStream guarded(Enum<?> kind, StoredFile named, Step<InputStream> opener) throws IOException {
    InputStream in = attempt(kind, named, opener);
    // Text in gzip has no limit, as text in bzip2 has none: it streams in little memory.
    boolean limited = !(file.bareText() && kind == Compression.GZIP);
    return new BlockStream() {
      private long given;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = attempt(kind, named, () -> in.read(into, offset, length));
        given += Math.max(0, count);
        if (limited) {
          checkRatio((double) given, stored.count());
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }

  /** Refuses at once a file that says it will pass the limit. */
  void checkDeclared(double bytes) {
    checkRatio(bytes, stored.size());
  }

  private void checkRatio(double unpacked, long packed) {
    if (unpacked > FREE_BYTES + (double) RATIO * packed) {
      throw new UnpackingException(
          file.name(),
          "unpacks to more than the limit of 64 MiB plus "
              + RATIO
              + " times its size; if you trust it, unpack it first and give the text");
    }
  }

  /** Whether a stream holds nothing more but zeros. */
  static boolean onlyPadding(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 13];
    byte[] zeros = new byte[buffer.length];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (!Arrays.equals(buffer, 0, count, zeros, 0, count)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    open.close();
  }
}
