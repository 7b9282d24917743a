package io.girank.input.unpack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What a file holds once it is decompressed, which its first bytes tell. */
public enum Content {
  /** Text, or anything else that the later stages must judge. */
  TEXT("plain"),
  ZIP("zip"),
  TAR("tar"),
  PARQUET("Parquet"),
  WORKBOOK("Excel");

  static final int MAGIC_BYTES = 512;
  private static final int ZIP_NAME = 30;
  private static final Pattern OFFICE_PART =
      Pattern.compile("\\[Content_Types]\\.xml|(_rels|docProps|xl|customXml)/");

  /** OpenDocument and NumPy files are zips too, but their members are no files of the user's. */
  private static final Pattern FOREIGN_PART = Pattern.compile("mimetype|[\\w.]+\\.npy");

  private final String word;

  Content(String word) {
    this.word = word;
  }

  static Content of(byte[] start) {
    String text = new String(start, ISO_8859_1);
    if (SqlRows.marks(text)) {
      return TEXT;
    }
    if (text.startsWith("PK\3\4") || text.startsWith("PK\5\6")) {
      String first = text.substring(Math.min(ZIP_NAME, text.length()));
      if (OFFICE_PART.matcher(first).lookingAt()) {
        return WORKBOOK;
      }
      return FOREIGN_PART.matcher(first).lookingAt() ? TEXT : ZIP;
    }
    // A page header follows the mark, or the footer of a file with no rows.
    if (text.startsWith("PAR1\25")) {
      return PARQUET;
    }
    // Tars from before POSIX have no mark, only the octal checksum of their header.
    boolean tar =
        text.startsWith("ustar", 257)
            || (text.length() == MAGIC_BYTES && text.substring(148, 156).matches("[ 0-7]{6}\0 "));
    return tar && text.indexOf(0) >= 0 ? TAR : TEXT;
  }

  public boolean archive() {
    return this == ZIP || this == TAR;
  }

  @Override
  public String toString() {
    return word;
  }
}
