package io.girank.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Archives made on the spot, and the files that {@code packed/make.py} wrote with other tools. */
final class Packed {
  private Packed() {}

  static Path sample(String name) {
    return Path.of(
        System.getProperty("project.root"), "io-formats/src/test/resources/packed", name);
  }

  static byte[] bytes(String sample) throws IOException {
    return Files.readAllBytes(sample(sample));
  }

  static Path member(Path archive, String member) {
    return Path.of(archive + "!" + member);
  }

  /** Of names, each followed by its text or bytes. */
  static byte[] zip(Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) members[i]));
        zip.write(content(members[i + 1]));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Object... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        TarArchiveEntry entry = new TarArchiveEntry((String) members[i]);
        entry.setSize(content(members[i + 1]).length);
        tar.putArchiveEntry(entry);
        tar.write(content(members[i + 1]));
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] content(Object content) {
    return content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8);
  }
}
