package io.girank.input.plan;

import com.google.common.collect.Iterables;
import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.Manifest.Trait;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.Cleaning;
import io.girank.input.Format;
import io.girank.input.InputOptions;
import io.girank.input.SideFileOptions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** What a job's reading flags mean where its input is a saved graph. */
public final class SavedFlags {
  /** These say how to read text, so they count at the load alone. */
  public static final List<Option<?>> OF_PARSING =
      List.of(
          InputOptions.FORMAT,
          InputOptions.ENCODING,
          InputOptions.SEPARATOR,
          InputOptions.QUOTES,
          InputOptions.HEADER,
          InputOptions.COLUMNS,
          InputOptions.STRICT,
          InputOptions.WEIGHTED,
          InputOptions.CLEAN_TAGS,
          SideFileOptions.TAG_NAMES,
          InputOptions.TAG_SEPARATOR);

  /** These select from the saved records. */
  private static final List<Option<?>> OF_SELECTING =
      List.of(
          InputOptions.PREDICATE,
          InputOptions.EXCLUDE_PREDICATE,
          InputOptions.DROP_NODES,
          SideFileOptions.KEEP_NODES,
          InputOptions.DROP_LOOPS,
          InputOptions.UNDIRECTED,
          SideFileOptions.REDIRECTS,
          InputOptions.NORMALIZE_IRIS,
          InputOptions.NORMALIZE_UNICODE,
          InputOptions.SAMPLE);

  private SavedFlags() {}

  /** Whether a flag asks for something other than its default, and than what the load was given. */
  private static boolean isNew(Option<?> option, SavedGraph graph, Configuration job) {
    Optional<String> loaded = Optional.ofNullable(graph.manifest().flags().get(option.name()));
    Optional<String> before = loaded.or(option::defaultText);
    // An earlier release recorded a side file's name with no escapes.
    boolean sameFile =
        loaded.isPresent() && option.find(job).equals(Optional.of(List.of(loaded.get())));
    return option.isSet(job) && !sameFile && !option.find(job).equals(before.map(option::parse));
  }

  /** Whether the job takes the records just as they were saved. */
  public static boolean selectsAll(SavedGraph graph, Configuration job) {
    return OF_SELECTING.stream().noneMatch(option -> isNew(option, graph, job));
  }

  /** The job's settings without what the load has done already. */
  public static Configuration remaining(SavedGraph graph, Configuration job) {
    Configuration rest = new Configuration(job);
    Stream.concat(
            OF_PARSING.stream(), OF_SELECTING.stream().filter(option -> !isNew(option, graph, job)))
        .forEach(option -> rest.unset(option.key()));
    InputOptions.CLEAN_TAGS.set(rest, Option.spelling(Cleaning.NONE));
    return rest;
  }

  /**
   * Refuses what the graph cannot honour.
   *
   * @param alone whether the input has no files besides, which parsing flags would be for
   */
  static void check(SavedGraph graph, Configuration job, InputKind kind, boolean alone) {
    Manifest manifest = graph.manifest();
    String name = "The saved graph " + graph.name();
    if (manifest.has(Trait.FOLKSONOMY) != (kind == InputKind.ASSIGNMENTS)) {
      throw new BadInputException(
          name
              + (manifest.has(Trait.FOLKSONOMY)
                  ? " holds a folksonomy; rank it with adaptedrank, folkrank or socialrank, or load its files with --format edges."
                  : " holds links, not a folksonomy; load a tagging file with --format tags."));
    }
    if (kind == InputKind.TRIPLES && manifest.has(Trait.LINKS_ONLY)) {
      throw new BadInputException(
          name
              + " was loaded with --links-only, so it has no predicates for path; load it without.");
    }
    for (Option<?> option :
        Iterables.concat(alone ? OF_PARSING : List.<Option<?>>of(), OF_SELECTING)) {
      String obstacle = isNew(option, graph, job) ? obstacle(option, manifest, job) : "";
      if (!obstacle.isEmpty()) {
        throw new BadInputException(
            "%s cannot honour %s: %s. Leave the flag out, or give it to girank load."
                .formatted(name, option.flag(), obstacle));
      }
    }
  }

  private static String obstacle(Option<?> option, Manifest manifest, Configuration job) {
    if (option == InputOptions.FORMAT
        && manifest.has(Trait.FOLKSONOMY)
        && InputOptions.FORMAT.get(job) == Format.TAGS) {
      return "";
    }
    if (OF_PARSING.contains(option)) {
      return "it says how to read text, and the load was not given the same";
    }
    if (manifest.flags().containsKey(option.name())) {
      return "the load was given another value of it";
    }
    if (manifest.has(Trait.LINKS_ONLY)
        && (option == InputOptions.PREDICATE || option == InputOptions.EXCLUDE_PREDICATE)) {
      return "it was loaded with --links-only";
    }
    if (option == InputOptions.UNDIRECTED && manifest.has(Trait.MIRRORED)) {
      return "its files had undirected edges, which are links both ways already";
    }
    // The rest would give other links than it does on the files, where it acts earlier.
    boolean renames =
        option == SideFileOptions.REDIRECTS
            || option == InputOptions.NORMALIZE_IRIS
            || option == InputOptions.NORMALIZE_UNICODE;
    return Stream.of(
            InputOptions.UNDIRECTED,
            InputOptions.SAMPLE,
            InputOptions.DROP_LOOPS,
            InputOptions.DROP_NODES,
            SideFileOptions.KEEP_NODES,
            SideFileOptions.REDIRECTS)
        .filter(
            later -> renames || (later == InputOptions.UNDIRECTED && option == InputOptions.SAMPLE))
        .filter(later -> manifest.flags().containsKey(later.name()))
        .map(later -> "it has to act before " + later.flag() + ", which the load was given")
        .findFirst()
        .orElse("");
  }
}
