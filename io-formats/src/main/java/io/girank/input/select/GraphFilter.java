package io.girank.input.select;

import io.girank.engine.job.InputCounts;
import io.girank.engine.name.Span;
import io.girank.engine.option.Option;
import io.girank.input.InputOptions;
import io.girank.input.ReadSettings;
import io.girank.input.decode.Excerpt;
import io.girank.input.decode.ReadReport;
import io.girank.input.parse.LinkSink;
import io.girank.input.parse.TripleSink;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Applies the options that select and rewrite links, and counts what each of them leaves out. */
public final class GraphFilter implements LinkSink, TripleSink {
  private static final Span NO_PREDICATE = Span.of("");

  /** Takes what is left, as links or as triples. */
  public interface Output {
    void put(Span source, Span predicate, Span target, double weight, boolean literal);

    default void node(Span name) {}

    default boolean wants(Span predicate) {
      return true;
    }

    /** As {@link LinkSink#mirrored}. */
    default void mirrored() {}
  }

  private final ReadSettings.Links settings;
  private final Output output;
  private final Redirects redirects;
  private final NodeFilter nodes;
  private final boolean dropsNodes;
  private final BitSet matchedGlobs = new BitSet();
  private final PredicateFilter predicates;
  private final Sampler sampler;

  private final boolean dropsLoops;
  private final boolean reverses;
  private final NameSpelling sources;
  private final NameSpelling targets;
  private final boolean decodes;
  private BooleanSupplier onlyAscii = () -> false;

  private long records;
  private long unselected;
  private long unasked;
  private long ownRedirects;
  private long loops;
  private long ofDroppedNodes;
  private String first = "";
  private long unsampled;

  public GraphFilter(ReadSettings all, Redirects redirects, NodeFilter nodes, Output output) {
    this.settings = all.links();
    this.output = output;
    this.redirects = redirects;
    this.predicates =
        new PredicateFilter(
            settings.predicates(), settings.excludedPredicates(), settings.naming());
    this.sampler = new Sampler(all.sample());
    this.decodes = settings.normalizeIris();
    this.sources = new NameSpelling(all);
    this.targets = new NameSpelling(all);
    this.dropsLoops = settings.dropLoops();
    this.reverses = settings.undirected();
    this.nodes = nodes;
    this.dropsNodes = !nodes.isIdle();
  }

  /** Spares the names a look for as long as they are known to be ASCII. */
  public void skipSpellingWhile(BooleanSupplier ascii) {
    onlyAscii = ascii;
  }

  /** Warns of what was noticed in the names. */
  public void tell(ReadReport report) {
    sources.tell(report);
    targets.tell(report);
  }

  @Override
  public boolean wants(Span predicate) {
    if (predicates.passes(predicate)) {
      return asked(predicate);
    }
    unselected++;
    return false;
  }

  private boolean asked(Span predicate) {
    boolean asked = output.wants(predicate);
    unasked += asked ? 0 : 1;
    return asked;
  }

  @Override
  public void triple(Span subject, Span predicate, Span object, boolean literal) {
    pass(subject, predicate, object, 1, literal);
  }

  @Override
  public void link(Span source, Span target, double weight) {
    if (asked(NO_PREDICATE)) {
      pass(source, NO_PREDICATE, target, weight, false);
    }
  }

  @Override
  public void link(Span source, Span relation, Span target, double weight) {
    if (wants(relation)) {
      pass(source, relation, target, weight, false);
    }
  }

  @Override
  public void node(Span name) {
    Span node = redirects.follow(sources.of(name));
    if (!dropsNodes || !nodes.drops(node, matchedGlobs)) {
      output.node(node);
    }
  }

  @Override
  public void mirrored() {
    output.mirrored();
  }

  /** Whether a link goes with one of its ends. The other end stays in the graph. */
  private boolean losesAnEnd(Span source, Span target, boolean literal) {
    boolean noSource = nodes.drops(source, matchedGlobs);
    boolean noTarget = !literal && nodes.drops(target, matchedGlobs);
    if (noSource != noTarget && !literal) {
      output.node(noSource ? target : source);
    }
    return noSource || noTarget;
  }

  /** The first link that was handed on, for people to check; empty if there was none. */
  public String first() {
    return first;
  }

  /** Takes a link or triple whose predicate is wanted. */
  public void pass(Span from, Span predicate, Span to, double weight, boolean literal) {
    boolean spelt = !decodes && onlyAscii.getAsBoolean();
    Span source = spelt ? from : sources.of(from);
    Span target = spelt || literal ? to : targets.of(to);
    Span movedSource = redirects.targetOf(source);
    if (!literal) {
      target = redirects.follow(target);
    }
    if (movedSource != null) {
      source = movedSource;
      if (!literal && source.sameAs(target)) {
        ownRedirects++;
        return;
      }
    }
    if (dropsNodes && losesAnEnd(source, target, literal)) {
      ofDroppedNodes++;
    } else if (sampler.drops(source, target)) {
      unsampled++;
    } else if (dropsLoops && !literal && source.sameAs(target)) {
      loops++;
      // The link goes, but its node stays in the graph.
      output.node(source);
    } else {
      if (records++ == 0) {
        first =
            Excerpt.of(source.toString())
                + " -> "
                + Excerpt.of(target.toString())
                + (weight == 1 ? "" : ", weight " + weight);
      }
      output.put(source, predicate, target, weight, literal);
      if (reverses && !literal && !source.sameAs(target)) {
        records++;
        output.put(target, predicate, source, weight, false);
      }
    }
  }

  public void count(InputCounts inputCounts) {
    inputCounts.add(InputCounts.RECORDS, records);
    inputCounts.add("triples_left_out_by_predicate", unselected);
    inputCounts.add("triples_not_needed", unasked);
    inputCounts.add("links_to_own_redirect_target", ownRedirects);
    inputCounts.add("dropped_loops", loops);
    inputCounts.add("links_of_dropped_nodes", ofDroppedNodes);
    for (int glob = 0; glob < nodes.globs().size(); glob++) {
      String sentence = unmatched(InputOptions.DROP_NODES, nodes.globs().get(glob), "node");
      inputCounts.noticeIfEverywhere(sentence, !matchedGlobs.get(glob));
    }
    inputCounts.add("left_out_by_sample", unsampled);
    noticeUnmatched(inputCounts, InputOptions.PREDICATE, settings.predicates());
    noticeUnmatched(inputCounts, InputOptions.EXCLUDE_PREDICATE, settings.excludedPredicates());
  }

  private void noticeUnmatched(InputCounts inputCounts, Option<?> option, List<String> names) {
    for (String name : names) {
      inputCounts.noticeIfEverywhere(unmatched(option, name, "link"), !predicates.hasMatched(name));
    }
  }

  private static String unmatched(Option<?> option, String name, String noun) {
    return "%s '%s' matches no %s of the input; check its spelling and case."
        .formatted(option.flag(), name, noun);
  }
}
