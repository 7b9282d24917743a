package io.girank.input.unpack;

import io.girank.input.find.MemberPattern;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** The members of a zip, by its central directory. */
final class ZipMembers {
  private final Unpacking unpacking;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  ZipMembers(Unpacking unpacking, SeekableByteChannel channel) throws IOException {
    this.unpacking = unpacking;
    ZipFile.Builder builder =
        ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true);
    this.zip = unpacking.closing(unpacking.attempt(kind(), unpacking.file(), builder::get));
    this.entries = Collections.list(zip.getEntries());
    Archives.checkCount(entries.size(), unpacking.file());
    // The sum also shows members that share their stored bytes.
    unpacking.checkDeclared(entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
  }

  private Content kind() {
    return unpacking.file().content() == Content.WORKBOOK ? Content.WORKBOOK : Content.ZIP;
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  List<String> names() {
    return entries.stream().map(ZipArchiveEntry::getName).toList();
  }

  void forEach(Archives.Visitor visitor) throws IOException {
    for (int i = 0; i < entries.size(); i++) {
      int number = i;
      ZipArchiveEntry entry = entries.get(number);
      if (!entry.isDirectory()) {
        Archives.offer(
            unpacking,
            new Member(
                Content.ZIP,
                MemberPattern.plain(entry.getName()),
                number,
                entry.getSize(),
                Compression.NONE),
            entry.getCompressedSize(),
            named -> open(number, named),
            visitor);
      }
    }
  }

  /** Reads every member, for a library that checks neither sizes nor checksums. */
  void verify() throws IOException {
    for (int number = 0; number < entries.size(); number++) {
      try (InputStream in = open(number, unpacking.file())) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
  }

  InputStream open(int number, StoredFile named) throws IOException {
    ZipArchiveEntry entry = entries.get(number);
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new UnpackingException(named.name(), "is encrypted; unpack it with its password first");
    }
    if (entry.isUnixSymlink()) {
      throw Archives.noPlainFile(named);
    }
    if (!zip.canReadEntryData(entry)) {
      throw new UnpackingException(
          named.name(), "is packed by a method that girank does not read; unpack it first");
    }
    return unpacking.guarded(kind(), named, () -> new Checked(decoded(entry), entry));
  }

  /** The library's own xz and zstd decoders have no limit on their memory. */
  private InputStream decoded(ZipArchiveEntry entry) throws IOException {
    return switch (ZipMethod.getMethodByCode(entry.getMethod())) {
      case XZ -> Unpacking.xz(zip.getRawInputStream(entry));
      case ZSTD, ZSTD_DEPRECATED -> Unpacking.zstd(zip.getRawInputStream(entry));
      default -> zip.getInputStream(entry);
    };
  }

  /** Holds a member to its declared size and checksum. */
  private static final class Checked extends BlockStream {
    private final InputStream in;
    private final ZipArchiveEntry entry;
    private final CRC32 crc = new CRC32();
    private long size;

    Checked(InputStream in, ZipArchiveEntry entry) {
      this.in = in;
      this.entry = entry;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      crc.update(into, offset, Math.max(0, count));
      size += Math.max(0, count);
      if (size > entry.getSize()
          || (count < 0 && (size < entry.getSize() || crc.getValue() != entry.getCrc()))) {
        throw new ZipException("A member differs from its size or checksum");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
