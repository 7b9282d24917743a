package io.girank.folkrank;

import io.girank.engine.BadInputException;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.name.Kind;
import io.girank.engine.name.Names;
import io.girank.engine.option.Option;
import io.girank.engine.program.ProgramOutput;
import io.girank.engine.ranking.Convergence;
import io.girank.pagerank.Preference;
import io.girank.pagerank.WalkMaster;
import io.girank.pagerank.WalkSettings;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** FolkRank: what belongs to a topic in a folksonomy. */
public final class FolkRank {
  private static final WalkOptions WALK = WalkOptions.byDefault("0", "0.7", "0.3");

  /** {@code --alpha}. The three constants must sum to 1. */
  public static final Option<Double> ALPHA = WALK.alpha();

  /** {@code --beta}. */
  public static final Option<Double> BETA = WALK.beta();

  /** {@code --gamma}. */
  public static final Option<Double> GAMMA = WALK.gamma();

  /** {@code --prefer}: each element is {@code KIND:NAME} or {@code KIND:NAME=WEIGHT}. */
  public static final Option<List<String>> PREFER =
      Option.list(
          "prefer",
          "KIND:NAME[=WEIGHT]",
          "The topic: a resource, tag or user that gets WEIGHT (default 1) times the number of nodes of its kind as extra preference.");

  /** Rows of kind, name and score. It also takes the options of {@link Convergence}. */
  public static final Algorithm ALGORITHM =
      new Algorithm(
          "folkrank",
          InputKind.ASSIGNMENTS,
          FolkRankMaster.class,
          WalkMaster.COMPUTATIONS,
          WALK.after(PREFER),
          Settings::of,
          ProgramOutput.FOLKSONOMY);

  private FolkRank() {}

  /** Each of {@code prefer} is the ways to read one value of the flag. */
  record Settings(WalkSettings walk, List<List<Preference>> prefer) implements WalkSettings.Holder {
    static Settings of(Configuration conf) {
      WalkSettings walk = WALK.read(conf);
      if (walk.gamma() == 0) {
        throw new BadInputException(
            "With --gamma 0 the preference has no effect and every score is 0; make it positive.");
      }
      if (PREFER.get(conf).isEmpty()) {
        throw new BadInputException(
            "FolkRank needs a topic; name one with --prefer, as in --prefer tag:jazz.");
      }
      return new Settings(walk, PREFER.get(conf).stream().map(FolkRank::readings).toList());
    }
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
            readings.add(
                new Preference(kind.prefix() + Names.foldedTag(name.strip()), reading.weight()));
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
}
