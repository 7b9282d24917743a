package io.girank.input;

import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.option.Option;
import io.girank.engine.option.Values;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The options that say what to read and how. */
public final class InputOptions {
  /** What becomes of a link that the input repeats. */
  public enum Duplicates {
    MERGE,
    COUNT
  }

  /** Whether tables have a header. */
  public enum Header {
    YES,
    NO
  }

  public static final Option<Format> FORMAT =
      Option.choice(
          "format", Format.class, "The input's format. Guessed from its content if not given.");
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "NAME",
          "an encoding such as UTF-8, UTF-16LE or windows-1251",
          "The encoding of files that have no byte-order mark. If not given, UTF-8, or"
              + " Windows-1252 where a table is not valid UTF-8.",
          InputOptions::charset);
  public static final Option<Separator> SEPARATOR =
      Option.of(
          "separator",
          "SEPARATOR",
          "one of tab, comma, semicolon, spaces, colons, bar",
          "What stands between a table's columns. Guessed if not given.",
          InputOptions::separator);
  public static final Option<Quoting> QUOTES =
      Option.choice(
          "quotes",
          EnumSet.complementOf(EnumSet.of(Quoting.SQL)),
          "How a table protects a name that holds its separator. Guessed if not given.");

  public static final Option<Header> HEADER =
      Option.choice(
          "header", Header.class, "Whether a table starts with a header. Guessed if not given.");
  public static final Option<List<String>> COLUMNS =
      Option.of(
          "columns",
          "ROLES",
          "the columns' roles in their order, such as source,target,weight or user,-,resource,tag"
              + " (- skips a column), or pairs such as user=who,tag=3,resource=isbn",
          "Which column of a table holds what. Found by the header if not given.",
          ColumnRoles::parse);
  public static final Option<Boolean> STRICT =
      Option.flag("strict", "Fail at the first broken line, and hold RDF to the W3C grammar.");
  public static final Option<Long> SPLIT_SIZE =
      Option.bytes(
          "split-size",
          "Stored bytes that one thread reads at a time. Follows from the input and the threads if not given.");
  public static final Option<Double> SAMPLE =
      Option.of(
              "sample",
              "FRACTION",
              "a number above 0 and up to 1",
              "Read only this share of the links or assignments, the same ones in every run.",
              text -> Values.number(text).filter(share -> share > 0 && share <= 1))
          .byDefault("1");
  public static final Option<List<String>> PREFIX = NodeNaming.PREFIX;

  public static final Option<List<String>> DROP_NODES =
      Option.list(
          "drop-nodes",
          "GLOB",
          "Leave out the nodes whose name or local part matches, such as 'Category:*', with their links.");

  public static final Option<String> KEEP_NODES = SideFileOptions.one(SideFileOptions.KEEP_NODES);

  public static final Option<String> LANGUAGE =
      Option.of(
              "language",
              "TAG",
              "a language tag such as en or pt-BR",
              "Which label and text to take: this language, else untagged, else any.",
              text ->
                  Optional.of(text.strip().toLowerCase(Locale.ROOT))
                      .filter(tag -> tag.matches("[a-z]{1,8}(-[a-z0-9]{1,8})*")))
          .byDefault("en");

  public static final Option<List<String>> PREDICATE =
      Option.list(
          "predicate",
          "IRI",
          "Read only triples with this predicate: a full IRI, a local part or a name such as dbo:birthPlace.");
  public static final Option<List<String>> EXCLUDE_PREDICATE =
      Option.list("exclude-predicate", "IRI", "Leave out triples with this predicate.");
  public static final Option<Duplicates> DUPLICATES =
      Option.choice(
          "duplicates",
          Duplicates.class,
          "Whether a repeated link counts once or every time. If not given, once in RDF, wikis and WARC files, and every time elsewhere.");
  public static final Option<Boolean> DROP_LOOPS =
      Option.flag("drop-loops", "Leave out links from a node to itself.");
  public static final Option<Boolean> UNDIRECTED =
      Option.flag("undirected", "Add each link's reverse.");
  public static final Option<Boolean> WEIGHTED =
      Option.flag(
          "weighted", "Read each link's weight, from the column or attribute that holds it.");
  public static final Option<String> REDIRECTS = SideFileOptions.one(SideFileOptions.REDIRECTS);
  public static final Option<Boolean> NORMALIZE_IRIS =
      Option.flag(
          "normalize-iris", "Make the percent-encoded and the plain spelling of a name one node.");
  public static final Option<Boolean> NORMALIZE_UNICODE =
      Option.flag(
          "normalize-unicode",
          "Make the composed and the decomposed spelling of a name (NFC, NFD) one node.");
  public static final Option<Cleaning> CLEAN_TAGS =
      Option.choice(
              "clean-tags",
              Cleaning.class,
              "fold trims, normalises and lower-cases tags; split also cuts them at punctuation;"
                  + " none keeps them as they are.")
          .byDefault("fold");
  public static final Option<String> TAG_NAMES = SideFileOptions.one(SideFileOptions.TAG_NAMES);
  public static final Option<String> TAG_SEPARATOR =
      Option.of(
          "tag-separator",
          "TEXT",
          "some text, or the word space or none",
          "What stands between several tags in one field: some text, space or none. Guessed if not given.",
          text ->
              Optional.of(text)
                  .filter(t -> !t.isEmpty())
                  .map(t -> t.equals("space") ? " " : t.equals("none") ? "" : t));

  public static final Option<Integer> BLOCKS =
      Option.count(
          "blocks",
          1,
          1 << 14,
          "Blocks in the block layout. By default a multiple of workers times threads, with up to 24 million links or 8 million assignments each.");

  private static final List<Option<?>> OF_FILES =
      List.of(
          FORMAT,
          ENCODING,
          SEPARATOR,
          QUOTES,
          HEADER,
          COLUMNS,
          STRICT,
          SPLIT_SIZE,
          SAMPLE,
          LANGUAGE,
          NORMALIZE_UNICODE);
  private static final List<Option<?>> OF_TRIPLES =
      List.of(
          PREDICATE,
          EXCLUDE_PREDICATE,
          PREFIX,
          DROP_NODES,
          SideFileOptions.KEEP_NODES,
          DROP_LOOPS,
          UNDIRECTED,
          SideFileOptions.REDIRECTS,
          NORMALIZE_IRIS);

  /** The options that say how to read this kind of input. */
  public static List<Option<?>> of(InputKind kind) {
    List<Option<?>> options = new ArrayList<>(OF_FILES);
    options.addAll(
        kind == InputKind.ASSIGNMENTS
            ? List.of(CLEAN_TAGS, SideFileOptions.TAG_NAMES, TAG_SEPARATOR)
            : OF_TRIPLES);
    if (kind == InputKind.LINKS) {
      options.addAll(List.of(DUPLICATES, WEIGHTED));
    }
    options.add(BLOCKS);
    return List.copyOf(options);
  }

  private static Optional<Charset> charset(String name) {
    try {
      return Optional.of(Charset.forName(name.strip()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** By its name, or as it stands in the file. */
  private static Optional<Separator> separator(String text) {
    String meant = text.replace("\\t", "\t").replace("::", ":").toLowerCase(Locale.ROOT);
    return Arrays.stream(Separator.values())
        .filter(
            s -> meant.equals(Option.spelling(s)) || meant.equals(String.valueOf(s.character())))
        .findFirst();
  }

  private InputOptions() {}
}
