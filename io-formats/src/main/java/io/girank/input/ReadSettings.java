package io.girank.input;

import io.girank.engine.name.NodeNaming;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** The values of {@link InputOptions}, read once. What is empty is guessed, or not wanted. */
public record ReadSettings(
    Optional<Format> format,
    Optional<Charset> encoding,
    Optional<Separator> separator,
    Optional<Quoting> quoting,
    Optional<Boolean> header,
    ColumnRoles columns,
    boolean weighted,
    boolean strict,
    Optional<Long> splitSize,
    Optional<Integer> blocks,
    double sample,
    String language,
    boolean normalizeUnicode,
    Links links,
    Tags tags) {
  /** What selects and rewrites links. */
  public record Links(
      List<String> predicates,
      List<String> excludedPredicates,
      NodeNaming naming,
      List<String> dropNodes,
      Optional<InputOptions.Duplicates> duplicates,
      boolean dropLoops,
      boolean undirected,
      boolean normalizeIris) {}

  /** What turns a field into tags. */
  public record Tags(Cleaning cleaning, Optional<String> separator) {}

  public static ReadSettings of(Configuration conf) {
    return new ReadSettings(
        InputOptions.FORMAT.find(conf),
        InputOptions.ENCODING.find(conf),
        InputOptions.SEPARATOR.find(conf),
        InputOptions.QUOTES.find(conf),
        InputOptions.HEADER.find(conf).map(InputOptions.Header.YES::equals),
        ColumnRoles.of(InputOptions.COLUMNS.find(conf).orElse(List.of())),
        InputOptions.WEIGHTED.get(conf),
        InputOptions.STRICT.get(conf),
        InputOptions.SPLIT_SIZE.find(conf),
        InputOptions.BLOCKS.find(conf),
        InputOptions.SAMPLE.get(conf),
        InputOptions.LANGUAGE.get(conf),
        InputOptions.NORMALIZE_UNICODE.get(conf),
        new Links(
            InputOptions.PREDICATE.get(conf),
            InputOptions.EXCLUDE_PREDICATE.get(conf),
            NodeNaming.of(conf),
            InputOptions.DROP_NODES.get(conf),
            InputOptions.DUPLICATES.find(conf),
            InputOptions.DROP_LOOPS.get(conf),
            InputOptions.UNDIRECTED.get(conf),
            InputOptions.NORMALIZE_IRIS.get(conf)),
        new Tags(InputOptions.CLEAN_TAGS.get(conf), InputOptions.TAG_SEPARATOR.find(conf)));
  }
}
