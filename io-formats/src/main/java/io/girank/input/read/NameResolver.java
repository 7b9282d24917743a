package io.girank.input.read;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Output;
import io.girank.engine.master.JobCheck;
import io.girank.engine.name.Kind;
import io.girank.engine.name.NameMatcher;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest;
import io.girank.input.Format;
import io.girank.input.ReadSettings;
import io.girank.input.parse.TripleSink;
import io.girank.input.plan.InputPiece;
import io.girank.input.plan.InputPlan;
import io.girank.input.select.NameSpelling;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;

/** Finds the nodes that a user may mean by a redirect's name, a label, or another spelling. */
public final class NameResolver {
  /** The label files that the driver was given. */
  public static final Option<List<String>> LABELS = Option.list("internal.labels", "FILE", "");

  private final Configuration job;
  private final PieceReaders readers;
  private final Map<String, Set<String>> aliases = new TreeMap<>();

  /** By its plain spelling, the names as given. */
  private final Multimap<String, String> wanted = HashMultimap.create();

  /** In a wiki, the names that were given with spaces, by the title that they stand for. */
  private final Multimap<String, String> titles = HashMultimap.create();

  private final NameMatcher matcher;

  private NameResolver(Configuration job, List<String> names, String kindPrefix) {
    this.job = job;
    readers = new PieceReaders(job);
    NameSpelling spelling = new NameSpelling(ReadSettings.of(job));
    names.stream()
        .filter(name -> name.startsWith(kindPrefix))
        .map(name -> name.substring(kindPrefix.length()))
        .forEach(name -> wanted.put(spelling.of(name), name));
    matcher = new NameMatcher(wanted.keySet(), NodeNaming.of(job));
  }

  /**
   * Adds to a job's {@link NodeNaming} what only its files tell: their prefixes, and what else the
   * names in its settings may mean.
   */
  public static void resolve(Configuration job, InputPlan plan) throws IOException {
    InputKind kind = plan.kind();
    List<String> names = JobCheck.namedNodes(job);
    ReadSettings.Links settings = ReadSettings.of(job).links();
    boolean links = kind != InputKind.ASSIGNMENTS;
    boolean needsPrefixes =
        kind == InputKind.TRIPLES
            || JobCheck.algorithm(job).output() == Output.GRAPH
            || !settings.predicates().isEmpty()
            || !settings.excludedPredicates().isEmpty();
    if (names.isEmpty() && !needsPrefixes) {
      return;
    }

    declarePrefixes(job, plan);
    String prefix = links ? "" : Kind.RESOURCE.prefix();
    NameResolver resolver = new NameResolver(job, names, prefix);
    if (!resolver.wanted.isEmpty()) {
      resolver.followRedirects(plan);
      resolver.lookUpLabels(plan);
    }
    resolver.titles.forEach((title, name) -> resolver.aliases.putIfAbsent(name, Set.of(title)));
    Map<String, List<String>> found = new TreeMap<>();
    resolver.wanted.forEach(
        (plain, given) -> {
          Set<String> meant =
              resolver.aliases.getOrDefault(plain, plain.equals(given) ? Set.of() : Set.of(plain));
          if (!meant.isEmpty()) {
            found.put(prefix + given, meant.stream().map(prefix::concat).toList());
          }
        });
    NameSpelling spelling = new NameSpelling(ReadSettings.of(job));
    names.stream()
        .filter(name -> !name.startsWith(prefix) && !spelling.of(name).equals(name))
        .forEach(name -> found.put(name, List.of(spelling.of(name))));
    NodeNaming.alias(job, found);
  }

  /**
   * Lets a job use the prefixes that its files declare near their tops. The first declaration of
   * each counts.
   */
  public static void declarePrefixes(Configuration job, InputPlan plan) throws IOException {
    Map<String, String> prefixes = new TreeMap<>();
    plan.saved()
        .graphs()
        .forEach(graph -> graph.manifest().prefixes().forEach(prefixes::putIfAbsent));
    TripleSink sink =
        new TripleSink() {
          @Override
          public void triple(Span subject, Span predicate, Span object, boolean literal) {}

          @Override
          public void prefix(String prefix, String namespace) {
            prefixes.putIfAbsent(prefix, namespace);
          }
        };
    for (InputPiece piece : plan.wholeFiles()) {
      if (piece.schema().format().rdf() && piece.schema().format() != Format.NTRIPLES) {
        try (OpenPiece file =
            new OpenPiece(piece, job, ReadSettings.of(job), (name, position, reason, text) -> {})) {
          file.parseTriples(sink, false);
          file.advance();
        }
      }
    }
    NodeNaming.declare(job, prefixes);
  }

  private void add(String name, String node) {
    aliases.computeIfAbsent(name, unused -> new TreeSet<>()).add(node);
  }

  private void followRedirects(InputPlan plan) throws IOException {
    if (plan.wiki() || plan.saved().has(Manifest.Trait.WIKI)) {
      wanted.keySet().stream()
          .filter(name -> name.contains(" "))
          .forEach(name -> titles.put(name.replace(' ', '_'), name));
    }
    readers.forEachRedirect(
        plan,
        (page, target) -> {
          matcher.match(page, (name, exact) -> add(name, target.toString()));
          if (!titles.isEmpty()) {
            titles.removeAll(page.toString()).forEach(name -> add(name, target.toString()));
          }
        });
  }

  /**
   * A name that some labelled node has, or that is a redirect, is not taken for another node's
   * label.
   */
  private void lookUpLabels(InputPlan plan) throws IOException {
    Multimap<String, String> labelled = HashMultimap.create();
    Set<String> names = new HashSet<>(aliases.keySet());
    for (String file : LABELS.get(job)) {
      new SideFiles(job, warning -> {})
          .labels(
              file,
              (node, label, preference) -> {
                matcher.match(Span.of(node), (name, exact) -> names.add(name));
                if (wanted.containsKey(label)) {
                  labelled.put(label, node);
                }
              });
    }
    labelled.keySet().removeAll(names);
    if (!labelled.isEmpty()) {
      FinalNames nodes = new FinalNames(job, plan.saved());
      labelled.forEach((label, node) -> add(label, nodes.of(node)));
    }
  }
}
