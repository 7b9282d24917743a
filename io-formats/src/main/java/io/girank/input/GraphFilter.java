package io.girank.input;

import io.girank.job.Tally;
import io.girank.name.Span;
import io.girank.parse.LinkSink;
import io.girank.parse.TripleSink;
import io.girank.parse.rdf.IriNormalizer;
import io.girank.parse.rdf.PredicateFilter;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;

/** Applies the options that select and rewrite links, and counts what each of them leaves out. */
final class GraphFilter implements LinkSink, TripleSink {
  private static final Span NO_PREDICATE = Span.of("");

  /** Takes what is left, as links or as triples. */
  interface Output {
    void put(Span source, Span predicate, Span target, double weight, boolean literal);

    default void node(Span name) {}

    default boolean wants(Span predicate) {
      return true;
    }
  }

  private final Configuration conf;
  private final Output output;
  private final Redirects redirects;
  private final PredicateFilter predicates;
  private final Sampler sampler;
  private final boolean normalizes;
  private final boolean dropsLoops;
  private final boolean reverses;
  private final IriNormalizer sources = new IriNormalizer();
  private final IriNormalizer targets = new IriNormalizer();

  private long records;
  private long unselected;
  private long unasked;
  private long ownRedirects;
  private long loops;
  private long unsampled;

  /** A symmetric file already has each link's reverse. */
  GraphFilter(Configuration conf, Redirects redirects, boolean symmetric, Output output) {
    this.conf = conf;
    this.output = output;
    this.redirects = redirects;
    this.predicates =
        new PredicateFilter(
            InputOptions.PREDICATE.get(conf), InputOptions.EXCLUDE_PREDICATE.get(conf));
    this.sampler = new Sampler(conf);
    this.normalizes = InputOptions.NORMALIZE_IRIS.get(conf);
    this.dropsLoops = InputOptions.DROP_LOOPS.get(conf);
    this.reverses = InputOptions.UNDIRECTED.get(conf) && !symmetric;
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
  public void node(Span name) {
    Span plain = normalizes ? sources.normalize(name) : name;
    output.node(Objects.requireNonNullElse(redirects.targetOf(plain), plain));
  }

  private void pass(Span from, Span predicate, Span to, double weight, boolean literal) {
    Span source = normalizes ? sources.normalize(from) : from;
    Span target = normalizes && !literal ? targets.normalize(to) : to;
    Span movedSource = redirects.targetOf(source);
    if (!literal) {
      target = Objects.requireNonNullElse(redirects.targetOf(target), target);
    }
    if (movedSource != null) {
      source = movedSource;
      if (!literal && source.sameAs(target)) {
        ownRedirects++;
        return;
      }
    }
    if (sampler.drops(source, target)) {
      unsampled++;
    } else if (dropsLoops && !literal && source.sameAs(target)) {
      loops++;
      // The link goes, but its node stays in the graph.
      output.node(source);
    } else {
      records++;
      output.put(source, predicate, target, weight, literal);
      if (reverses && !literal && !source.sameAs(target)) {
        records++;
        output.put(target, predicate, source, weight, false);
      }
    }
  }

  void count(Tally tally) {
    tally.add(Tally.RECORDS, records);
    tally.add("triples_left_out_by_predicate", unselected);
    tally.add("triples_not_needed", unasked);
    tally.add("links_to_own_redirect_target", ownRedirects);
    tally.add("dropped_loops", loops);
    tally.add("left_out_by_sample", unsampled);
    for (var option : List.of(InputOptions.PREDICATE, InputOptions.EXCLUDE_PREDICATE)) {
      for (String name : option.get(conf)) {
        tally.noticeIfEverywhere(
            "--"
                + option.name()
                + " '"
                + name
                + "' matches no link of the input; check its spelling and case.",
            !predicates.hasMatched(name));
      }
    }
  }
}
