package io.girank.input.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Knows the files that people bring and girank does not read, and says what to do with each. */
final class UnreadFormats {
  private static final String UNPACK =
      "; unpack it first (girank reads plain, gzip and bzip2 files)";
  private static final String EXPORT = "; save it as CSV first";
  private static final String TO_EDGES = "; export its links as a table of source and target";
  private static final String TO_TRIPLES = "; convert it to N-Triples, as with riot --output=nt";

  private static final Map<String, String> MAGIC =
      Map.ofEntries(
          Map.entry("504b0304", "a zip archive" + UNPACK),
          Map.entry("504b0506", "a zip archive" + UNPACK),
          Map.entry("fd377a585a00", "compressed with xz" + UNPACK),
          Map.entry("28b52ffd", "compressed with zstd" + UNPACK),
          Map.entry("04224d18", "compressed with lz4" + UNPACK),
          Map.entry("377abcaf271c", "a 7z archive" + UNPACK),
          Map.entry("526172211a07", "a RAR archive" + UNPACK),
          Map.entry("1f8b08", "compressed twice" + UNPACK),
          Map.entry("d0cf11e0", "an Excel (xls) or other Office file" + EXPORT),
          Map.entry("5041523115", "a Parquet file" + EXPORT),
          Map.entry("53514c69746520666f726d6174", "an SQLite database" + EXPORT),
          Map.entry("255044462d", "a PDF document; give a table or an RDF file"));

  private static final List<Map.Entry<String, String>> TEXTS =
      List.of(
          Map.entry("(?s)<(\\?xml|!|rdf:RDF).*?(rdf:RDF|xmlns:rdf)", "RDF/XML" + TO_TRIPLES),
          Map.entry("(?s)(<[?!].*?)?<(graphml|gexf)[\\s>]", "GraphML or GEXF" + TO_EDGES),
          Map.entry("(?i)<!doctype html|<html[\\s>]", "a web page; download the data file itself"),
          Map.entry("<\\?xml\\s", "XML; export its data as CSV or N-Triples"),
          Map.entry(
              "(\\[\\s*)?\\{\\s*\"[^\"]*+\"\\s*:", "JSON; export its data as CSV or N-Triples"),
          Map.entry("\\[\\s*\\[\\s*[\"\\d]", "JSON; export its data as CSV or N-Triples"),
          Map.entry("(?i)\\*(vertices|network)\\s", "a Pajek file" + TO_EDGES),
          Map.entry("(Creator .*\\s+)?graph\\s*\\[", "a GML file" + TO_EDGES),
          Map.entry("(strict )?(di)?graph\\s[^{\\n]*+\\s*\\{", "a Graphviz file" + TO_EDGES),
          Map.entry(
              "version https://git-lfs", "a Git LFS pointer; fetch the file with git lfs pull"));

  private UnreadFormats() {}

  static void refuseByMagic(byte[] start, GuessReport report) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(16, start.length));
    String text = new String(start, ISO_8859_1);
    if (hex.startsWith("504b0304") && (text.contains("xl/work") || text.contains("spreadsheet"))) {
      throw report.refusal("is an Excel (xlsx) or other spreadsheet workbook" + EXPORT);
    }
    if (text.startsWith("ustar", 257) && text.indexOf(0) >= 0) {
      throw report.refusal("is a tar archive" + UNPACK);
    }
    MAGIC.forEach(
        (magic, what) -> {
          if (hex.startsWith(magic)) {
            throw report.refusal("is " + what);
          }
        });
  }

  static void refuseByText(String text, GuessReport report) {
    for (Map.Entry<String, String> kind : TEXTS) {
      if (Pattern.compile(kind.getKey()).matcher(text).lookingAt()) {
        throw report.refusal("is " + kind.getValue());
      }
    }
  }

  /** Random bytes are one tenth control characters; text has next to none. */
  static void refuseBinary(String text, GuessReport report) {
    long controls =
        text.chars().filter(c -> c < ' ' && c != '\t' && c != '\n' && c != 0x1A).count();
    if (controls * 25 > text.length()) {
      throw report.refusal(
          "is a binary file; give a text file, plain or compressed with gzip or bzip2");
    }
  }
}
