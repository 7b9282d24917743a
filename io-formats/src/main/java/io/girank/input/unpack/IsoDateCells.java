package io.girank.input.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Copies a workbook, with the cells of type {@code d}, an ISO 8601 date, turned into text. */
final class IsoDateCells {
  private static final Pattern DATE_TYPE =
      Pattern.compile("(<(?:\\w+:)?c\\s[^<>]*?\\bt=[\"'])d(?=[\"'])");

  private IsoDateCells() {}

  static byte[] asText(Unpacking unpacking, byte[] workbook) throws IOException {
    ZipMembers parts = new ZipMembers(unpacking, new SeekableInMemoryByteChannel(workbook));
    List<String> names = parts.names();
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(copy)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (int part = 0; part < names.size(); part++) {
        zip.putNextEntry(new ZipEntry(names.get(part)));
        try (InputStream in = parts.open(part, unpacking.file())) {
          copy(in, zip);
        }
      }
    }
    return copy.toByteArray();
  }

  private static void copy(InputStream in, OutputStream out) throws IOException {
    String rest = "";
    for (byte[] bytes = in.readNBytes(1 << 16); bytes.length > 0; bytes = in.readNBytes(1 << 16)) {
      String text = rest + new String(bytes, ISO_8859_1);
      // The last tag may be cut, so it waits for its sequel.
      int end = text.lastIndexOf('<') > 0 ? text.lastIndexOf('<') : text.length();
      out.write(DATE_TYPE.matcher(text.substring(0, end)).replaceAll("$1str").getBytes(ISO_8859_1));
      rest = text.substring(end);
    }
    out.write(rest.getBytes(ISO_8859_1));
  }
}
