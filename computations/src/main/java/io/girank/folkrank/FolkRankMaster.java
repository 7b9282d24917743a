package io.girank.folkrank;

import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.name.Kind;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.pagerank.NodeVector;
import io.girank.pagerank.Preference;
import io.girank.pagerank.WalkMaster;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.conf.Configuration;

/**
 * FolkRank: the walk with a preference, minus the walk without one. The walk is linear in the jump
 * vector, so it runs once, on the difference of the two vectors. Scores sum to 0. Start the job
 * with {@code BlockPageRank} or {@code NodePageRank}.
 */
public final class FolkRankMaster extends WalkMaster {
  private static final Option<List<String>> PREFER =
      Option.list(
          "prefer",
          "KIND:NAME[=WEIGHT]",
          "The topic: a resource, tag or user that gets WEIGHT (default 1) times the number of nodes of its kind as extra preference.");
  private static final Constants CONSTANTS = Constants.byDefault("0", "0.7", "0.3");

  @Override
  public List<Option<?>> options() {
    return CONSTANTS.with(PREFER);
  }

  @Override
  public void check(Configuration conf) {
    CONSTANTS.check(conf);
    if (CONSTANTS.gamma().get(conf) == 0) {
      throw new BadInputException(
          "With --gamma 0 the preference has no effect and every score is 0; make it positive.");
    }
    if (PREFER.get(conf).isEmpty()) {
      throw new BadInputException(
          "FolkRank needs a topic; name one with --prefer, as in --prefer tag:jazz.");
    }
    PREFER.get(conf).forEach(FolkRankMaster::readings);
  }

  @Override
  public boolean readsAssignments() {
    return true;
  }

  @Override
  protected Question question() {
    return new Question()
        .ofFolksonomy()
        .lookUp(
            PREFER.get(getConf()).stream()
                .flatMap(text -> readings(text).stream())
                .map(Preference::name)
                .toList());
  }

  /** The ways to read {@code KIND:NAME[=WEIGHT]}. A tag is also tried as cleaning leaves it. */
  private static List<Preference> readings(String text) {
    for (Kind kind : Kind.values()) {
      String label = Option.spelling(kind) + ":";
      if (text.regionMatches(true, 0, label, 0, label.length()) && text.length() > label.length()) {
        List<Preference> readings = new ArrayList<>();
        for (Preference reading : Preference.readings(text, PREFER)) {
          String name = reading.name().substring(label.length());
          readings.add(new Preference(kind.prefix() + name, reading.weight()));
          if (kind == Kind.TAG) {
            String folded =
                Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
            readings.add(new Preference(kind.prefix() + folded, reading.weight()));
          }
        }
        return readings;
      }
    }
    throw new BadInputException(
        "--prefer '"
            + text
            + "' does not say what it names; write tag:NAME, user:NAME or resource:NAME.");
  }

  @Override
  protected void define(Census census, NodeVector start, NodeVector jump) {
    Configuration conf = getConf();
    constants(CONSTANTS.alpha().get(conf), CONSTANTS.beta().get(conf), CONSTANTS.gamma().get(conf));
    List<Preference> extras = new ArrayList<>();
    for (String text : PREFER.get(conf)) {
      Preference given = Preference.choose(readings(text), census);
      String node = resolve(census, given.name(), PREFER).name();
      extras.add(
          new Preference(node, given.weight() * (double) census.nodes(Kind.of(node.charAt(0)))));
    }
    double total = (double) census.nodes() + Preference.total(extras, PREFER);
    jump.addToAll(1 / total - 1.0 / census.nodes());
    extras.forEach(extra -> jump.add(extra.name(), extra.weight() / total));
  }
}
