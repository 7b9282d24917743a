package io.girank.input.recognise;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the files that people bring and girank does not read, and says what to do with each. */
final class UnreadFormats {
  private static final String UNPACK =
      "; unpack it first (girank reads gzip, bzip2, xz, zstd, zip and tar)";
  private static final String EXPORT = "; save it as CSV or Parquet first";
  private static final String SHEET = "; save it as xlsx or CSV first";
  private static final String TO_EDGES = "; export its links as a table of source and target";

  /** Patterns over the first bytes, each taken as one character. The first that fits counts. */
  private static final List<Map.Entry<String, String>> MAGIC =
      List.of(
          Map.entry("PK\\x03\\x04.{26}mimetype", "an OpenDocument file, such as ods" + SHEET),
          Map.entry(
              "PK\\x03\\x04.{26}[\\w.]+\\.npy|\\x93NUMPY", "a NumPy file (npy or npz)" + EXPORT),
          Map.entry(
              "\\x1f\\x8b\\x08|\\xfd7zXZ\\x00|\\x28\\xb5\\x2f\\xfd|BZh[1-9]1AY&SY",
              "compressed twice" + UNPACK),
          Map.entry("\\x04\\x22\\x4d\\x18", "compressed with lz4" + UNPACK),
          Map.entry(
              "\\x1f\\x9d|LZIP\\x01|\\x89LZO|\\x5d\\x00\\x00.\\x00|\\xff\\x06\\x00\\x00sNaPpY",
              "compressed with compress, lzip, lzop, lzma or Snappy" + UNPACK),
          Map.entry("7z\\xbc\\xaf\\x27\\x1c", "a 7z archive" + UNPACK),
          Map.entry("Rar!\\x1a\\x07", "a RAR archive" + UNPACK),
          Map.entry("PK\\x07\\x08", "a part of a split zip archive" + UNPACK),
          Map.entry(
              "\\xd0\\xcf\\x11\\xe0",
              "an old (xls) or encrypted Excel or other Office file" + SHEET),
          Map.entry("PARE.*\\x00", "an encrypted Parquet file; write it again without encryption"),
          Map.entry("ORC[\\x00-\\x08\\x0e-\\x1f]|ORC\\n[\\x00-\\x1f]", "an ORC file" + EXPORT),
          Map.entry("Obj\\x01", "an Avro file" + EXPORT),
          Map.entry(
              "ARROW1\\x00|FEA1\\x00|\\xff{4}..\\x00\\x00", "an Arrow or Feather file" + EXPORT),
          Map.entry("SEQ[\\x04-\\x06]", "a Hadoop SequenceFile" + EXPORT),
          Map.entry("\\x89HDF\\r\\n", "an HDF5 file" + EXPORT),
          Map.entry(
              "MATLAB \\d\\.\\d MAT-file",
              "a MATLAB file; save the matrix in Matrix Market format"),
          Map.entry("\\x80[\\x02-\\x05]|\\([dl]p0\\n|ccopy_reg\\n", "a Python pickle" + EXPORT),
          Map.entry(
              "RD[XA][23]\\n|X\\n\\x00\\x00\\x00|A\\n[23]\\n\\d{6}\\n",
              "an R data file (RDS or RData)" + EXPORT),
          Map.entry("<stata_dta>|\\$FL[23]@\\(#\\)", "a Stata or SPSS file" + EXPORT),
          Map.entry("\\$HDT", "an HDT file; convert it to N-Triples, as with hdt2rdf"),
          Map.entry("SQLite format 3\\x00", "an SQLite database" + EXPORT),
          Map.entry(
              ".{8}DUCK.\\x00|PGDMP[\\x00-\\x08]", "a DuckDB database or PostgreSQL dump" + EXPORT),
          Map.entry("\\xe2\\x9b\\xbe gt", "a graph-tool file" + TO_EDGES),
          Map.entry("%PDF-", "a PDF document; give a table or an RDF file"));

  /** Patterns over the first lines that are no comments. None may fit a row of plain names. */
  private static final List<Map.Entry<String, String>> TEXTS =
      List.of(
          Map.entry(
              "(?is)(<\\?xml[^>]*+>\\s*+)?(<!doctype html|<html[\\s>])",
              "a web page; download the data file itself"),
          Map.entry(
              "<\\?xml\\s|<!--|<!DOCTYPE\\s|<[\\w:.-]++\\s++[\\w:.-]++\\s*+=\\s*+[\"']|<[\\w.-]++>(?s:.*)</[\\w.-]++>",
              "XML of a kind that girank does not read; export its data as CSV or N-Triples"),
          Map.entry(
              "(\\[\\s*+)?\\{\\s*+[\"'][^\"'\\n]*+[\"']\\s*+:|\\[\\s*+\\[\\s*+[\"'\\d]|\\[\\s*+(\"[^\"\\n]*+\"|-?[\\d.]++)\\s*+,[^\\n]*],?\\s*\\n",
              "JSON or JSON lines, but neither node-link data nor JSON-LD; export its data as one of those, or as CSV"),
          Map.entry(
              "(graph|flowchart) (TD|TB|LR|RL|BT);?\\n[^\\n]*--", "a Mermaid diagram" + TO_EDGES),
          Map.entry(
              "(?i)dl(\\s*+\\n|[\\s,]++)\\s*+(n[rcm]?\\s*+=|n\\s++\\d++\\s++format|format\\s*+=)",
              "a UCINET DL file" + TO_EDGES),
          Map.entry("(?i)\\*(node|tie) (data|properties)\\s", "a Netdraw VNA file" + TO_EDGES),
          Map.entry(
              "```\\w*\\n\\s*([\\[{]|(strict )?(di)?graph\\b)",
              "a block of Markdown; remove the lines with ```"),
          Map.entry("(?i)(node|edge)def>", "a GDF file" + TO_EDGES),
          Map.entry("\\(tlp\\s+\"", "a Tulip file" + TO_EDGES),
          Map.entry("LEDA\\.GRAPH\\s", "a LEDA file" + TO_EDGES),
          Map.entry(">>(graph|sparse|digraph)6<<", "a graph6 or sparse6 file" + TO_EDGES),
          Map.entry("(?i)@relation\\s[^\\n]*+\\s++@attribute\\s", "an ARFF file" + EXPORT),
          Map.entry("format-version: \\d", "an OBO ontology; give its OWL (RDF/XML) release"),
          Map.entry(
              "(Prefix\\(\\w*:=|Ontology\\(<)|Prefix: \\w*: <",
              "OWL in a syntax that is not RDF; save it as Turtle"),
          Map.entry(
              "(?im)(?:(?://|:)[^\\n]*+\\n|begin\\n)*+((create|merge|match)\\s*+\\(\\w*+\\s*+[:{]|(create|merge|match)\\s*+\\(\\w*+\\)\\s*+<?-|unwind\\s++\\[|create (constraint|\\w* ?index) [^\\n]*(for|on) \\()",
              "a Cypher script" + TO_EDGES),
          Map.entry(
              "(?i)-- (mysql|mariadb|phpmyadmin sql) dump|/\\*M?!\\d{5}|(?:--[^\\n]*+\\n)*+(-- postgresql|(create|drop) (table|database|schema) [^\\n]*[(;]"
                  + "|insert into \\S+[^\\n]*(\\(|values)|pragma \\w+=|begin( transaction)?;|set \\w+ ?= ?[^\\n]*;)"
                  + "|--\\n-- postgresql",
              "an SQL dump; load it and export the table as CSV, or give a wiki's dumps with --format mediawiki"),
          Map.entry(
              "%YAML|---\\s*\\n\\s*+(- |[\\w\"'-]++:\\s)|(?:[\\w\"' -]++: [^\\n]*+\\n)*+[\\w\"'-]++: *+\\n( *+- | ++[\\w\"'-]++:\\s)|- [\\w\"'-]++:\\s|- \\[[^\\n]*,|- - ",
              "YAML" + TO_EDGES),
          Map.entry(
              "version https://git-lfs", "a Git LFS pointer; fetch the file with git lfs pull"));

  private static final Pattern TGF_MARK = Pattern.compile("\n#[ \t]*+\r?\n");

  private UnreadFormats() {}

  static void refuseByMagic(byte[] start, GuessReport report) {
    String text = new String(start, ISO_8859_1);
    refuseBy(MAGIC, Pattern.DOTALL, text, report);
    if (isTrivialGraph(text)) {
      throw report.refusal(
          "is in Trivial Graph Format (TGF); keep only the links below its line with #");
    }
  }

  /**
   * Nodes, a lone #, and links between them. Later stages drop that line as a comment, which it is
   * in an edge list: there the first names above it repeat, or those below it are new.
   */
  private static boolean isTrivialGraph(String text) {
    Matcher mark = TGF_MARK.matcher(text);
    if (!mark.find()) {
      return false;
    }
    List<String> above =
        text.substring(0, mark.start()).lines().map(line -> line.split("\\s", 2)[0]).toList();
    Set<String> nodes = new HashSet<>(above);
    List<List<String>> links =
        text.substring(mark.end())
            .lines()
            .limit(20)
            .filter(line -> !line.isBlank())
            .map(line -> List.of(line.split("\\s+", 3)))
            .toList();
    return nodes.size() == above.size()
        && !links.isEmpty()
        && nodes.stream().noneMatch(node -> node.startsWith("#"))
        && links.stream()
            .allMatch(link -> link.size() > 1 && nodes.containsAll(link.subList(0, 2)));
  }

  static void refuseByText(String text, GuessReport report) {
    refuseBy(TEXTS, 0, text, report);
  }

  private static void refuseBy(
      List<Map.Entry<String, String>> kinds, int flags, String text, GuessReport report) {
    for (Map.Entry<String, String> kind : kinds) {
      if (Pattern.compile(kind.getKey(), flags).matcher(text).lookingAt()) {
        throw report.refusal("is " + kind.getValue());
      }
    }
  }

  /** Random bytes are one tenth control characters; text has next to none. */
  static void refuseBinary(String text, GuessReport report) {
    long controls =
        text.chars().filter(c -> c < ' ' && c != '\t' && c != '\n' && c != 0x1A).count();
    if (controls * 25 > text.length()) {
      throw report.refusal("is a binary file; give a text, Parquet or xlsx file");
    }
  }
}
