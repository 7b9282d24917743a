package io.girank.engine.name;

import com.google.common.collect.Iterables;
import io.girank.engine.BadInputException;
import io.girank.engine.option.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * The ways to name a node, beside its full name and its local part.
 *
 * @param prefixes namespaces by prefix, from the user and the input; they go before the well-known
 *     ones
 * @param aliases for a name that the user gave, the nodes that it leads to as a redirect, label or
 *     other spelling. They are found on submission
 */
public record NodeNaming(Map<String, String> prefixes, Map<String, List<String>> aliases) {
  public static final NodeNaming NONE = new NodeNaming(Map.of(), Map.of());

  public static final Option<List<String>> PREFIX =
      Option.list(
          "prefix",
          "PREFIX=IRI",
          "Lets PREFIX:NAME stand for IRI followed by NAME, wherever a node or predicate is named.");

  private static final Option<List<String>> DECLARED =
      Option.list("internal.declared-prefixes", "", "");

  /** Pairs of a name and a node. */
  private static final Option<List<String>> ALIASES = Option.list("internal.aliases", "", "");

  private static final Pattern DECLARATION =
      Pattern.compile("\\s*([^\\s:=<]*)(?::?\\s*=|:)\\s*<?(\\w[\\w+.-]*:[^\\s<>]*)>?\\s*");

  public static NodeNaming of(Configuration conf) {
    Map<String, String> prefixes = new HashMap<>();
    for (String text : Iterables.concat(DECLARED.get(conf), PREFIX.get(conf))) {
      Matcher declaration = DECLARATION.matcher(text);
      if (!declaration.matches()) {
        throw new BadInputException(
            "--prefix must be PREFIX=IRI, as in ex=http://example.org/, not '" + text + "'.");
      }
      prefixes.put(declaration.group(1), declaration.group(2));
    }
    Map<String, List<String>> aliases = new HashMap<>();
    List<String> pairs = ALIASES.get(conf);
    for (int i = 0; i + 1 < pairs.size(); i += 2) {
      aliases.computeIfAbsent(pairs.get(i), unused -> new ArrayList<>()).add(pairs.get(i + 1));
    }
    return new NodeNaming(prefixes, aliases);
  }

  /** Stores the prefixes that a job's files declare. */
  public static void declare(Configuration job, Map<String, String> prefixes) {
    DECLARED.set(
        job,
        prefixes.entrySet().stream()
            .map(prefix -> prefix.getKey() + "=" + prefix.getValue())
            .filter(DECLARATION.asMatchPredicate())
            .toArray(String[]::new));
  }

  public static void alias(Configuration job, Map<String, List<String>> aliases) {
    ALIASES.set(
        job,
        aliases.entrySet().stream()
            .flatMap(
                alias -> alias.getValue().stream().flatMap(node -> Stream.of(alias.getKey(), node)))
            .toArray(String[]::new));
  }

  public List<String> aliasesOf(String name) {
    return aliases.getOrDefault(name, List.of());
  }

  /** What a name matches by itself: an IRI in angle brackets, a prefixed name or a bare one. */
  public NamePattern pattern(String name) {
    return name.length() > 2 && name.startsWith("<") && name.endsWith(">")
        ? NamePattern.iri(name.substring(1, name.length() - 1))
        : NamePattern.name(name, prefixes);
  }
}
