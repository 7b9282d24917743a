package io.girank.engine.saved;

import io.girank.engine.aggregate.Sums;
import io.girank.engine.aggregate.Total;
import io.girank.engine.option.Option;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a saved graph says of itself, in {@link SavedGraph#MANIFEST}.
 *
 * @param id is part of every checksum in the graph's files
 * @param flags the reading options that the load was given, by name
 * @param counts what the load's readers counted
 * @param readAs how they read each kind of file
 * @param files the size of each file, by name
 */
public record Manifest(
    String id,
    long nodes,
    long links,
    Set<Trait> traits,
    Map<String, String> flags,
    Map<String, String> prefixes,
    Map<String, Long> counts,
    List<String> readAs,
    Map<String, Long> files) {
  /** What may hold of a graph. */
  public enum Trait {
    /** It holds tag assignments, not links. */
    FOLKSONOMY,
    /** Its blocks hold a repeated link once. Its records hold every repeat. */
    MERGED,
    /** Its input had predicates. */
    PREDICATES,
    /** Its records lack the input's predicates and literals. */
    LINKS_ONLY,
    /** Some of its links are the reverses of edges that a file gave as undirected. */
    MIRRORED,
    /** Its names are a wiki's titles. */
    WIKI
  }

  public static final Option<Boolean> LINKS_ONLY =
      Option.flag(
          "links-only", "Save no predicates and literals, which only path and --predicate need.");

  /** Readers add 1 for each trait that they find. */
  public static final Total<Sums> FOUND = new Total<>("traits", Sums.class);

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
