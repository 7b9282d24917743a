package io.girank.pagerank;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.census.Shortlist;
import io.girank.graph.Convergence;
import io.girank.name.Names;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/**
 * PageRank: {@code r' = d (P r + dangling mass * p) + (1 - d) p}, where P splits a node's rank
 * among its out-links by weight and p is the jump vector. Scores sum to 1. Start the job with
 * {@link BlockPageRank} or {@link NodePageRank}.
 */
public final class PageRankMaster extends WalkMaster {
  static final Option<Double> DAMPING =
      Option.number("damping", 0, 1, "The chance of following a link instead of jumping.")
          .byDefault("0.85");
  static final Option<List<String>> PERSONALIZE =
      Option.list(
          "personalize",
          "NAME[=WEIGHT]",
          "Jump to these nodes only, by weight, instead of to any node.");
  public static final Option<String> START =
      Option.text("start", "NAME", "Put all starting mass on this node.");
  public static final Option<String> WARM_START =
      Option.text(
          "warm-start",
          "DIR",
          "Start from the scores in an earlier run's output folder. New nodes start at 0.");
  public static final Option<Boolean> TRACE =
      Option.flag(
          "trace",
          "Show each iteration's residual; up to "
              + Trace.MOST_NODES
              + " nodes, also the Google matrix and each iteration's vector.");

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            Stream.of(DAMPING, PERSONALIZE, START, WARM_START, TRACE, NORM),
            Convergence.OPTIONS.stream())
        .toList();
  }

  @Override
  public void check(Configuration conf) {
    PERSONALIZE.get(conf).forEach(text -> Preference.readings(text, PERSONALIZE));
    if (START.isSet(conf) && WARM_START.isSet(conf)) {
      throw new BadInputException(
          "--start and --warm-start both set the start vector; give one of them.");
    }
  }

  @Override
  protected Question question() {
    Question question = new Question().lookUp(START.find(getConf()).stream().toList());
    for (String text : PERSONALIZE.get(getConf())) {
      question.lookUp(
          Preference.readings(text, PERSONALIZE).stream().map(Preference::name).toList());
    }
    return TRACE.get(getConf())
        ? question.pick(Trace.MOST_NODES, Question.Pick.DEGREE, 0)
        : question;
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    double damping = DAMPING.get(getConf());
    constants(0, damping, 1 - damping);

    List<Preference> targets =
        PERSONALIZE.get(getConf()).stream()
            .map(text -> Preference.choose(Preference.readings(text, PERSONALIZE), census))
            .toList();
    if (targets.isEmpty()) {
      jump.addToAll(1.0 / census.nodes());
    } else {
      double total = Preference.total(targets, PERSONALIZE);
      targets.forEach(
          target ->
              jump.add(
                  resolve(census, target.name(), PERSONALIZE).name(), target.weight() / total));
    }

    walk().warmStart = WARM_START.isSet(getConf());
    START
        .find(getConf())
        .ifPresentOrElse(
            name -> start.add(resolve(census, name, START).name(), 1),
            () -> start.addToAll(1.0 / census.nodes()));
    if (census.nodes() <= Trace.MOST_NODES) {
      walk().traced =
          census.picked().stream().map(Shortlist.Entry::name).sorted(Names.ORDER).toList();
    }
  }
}
