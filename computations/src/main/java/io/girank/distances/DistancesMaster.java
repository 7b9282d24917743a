package io.girank.distances;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.census.Census;
import io.girank.census.Question;
import io.girank.graph.Direction;
import io.girank.graph.GraphMaster;
import io.girank.graph.Layout;
import io.girank.job.Sums;
import io.girank.option.BadInputException;
import io.girank.option.Option;
import io.girank.option.Values;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.giraph.graph.Computation;
import org.apache.hadoop.conf.Configuration;

/**
 * Seed distances: all seeds advance one hop per superstep, until the bound or until no node learns
 * of a new seed. Start the job with {@link BlockDistances} or {@link NodeDistances}.
 */
public final class DistancesMaster extends GraphMaster {
  private static final int MOST_SEEDS = 1 << 16;

  public static final Option<List<String>> SEED =
      Option.list("seed", "NAME", "Measure from this node, instead of selecting seeds.");
  public static final Option<Long> SEEDS =
      Option.whole("seeds", 1, MOST_SEEDS, "How many seeds to select.").byDefault("64");
  public static final Option<Question.Pick> SELECT =
      Option.choice(
              "select",
              Question.Pick.class,
              "Select the nodes with the most links, in and out together; or by a hash of the name.")
          .byDefault("degree");
  static final Option<Long> RANDOM_SEED =
      Option.whole(
              "random-seed",
              Long.MIN_VALUE,
              Long.MAX_VALUE,
              "Varies the choice of --select random.")
          .byDefault("0");
  static final Option<Integer> MAX_DISTANCE =
      Option.of(
              "max-distance",
              "N|all",
              "a whole number from 0 up, or all",
              "Nodes farther from a seed than this get -1.",
              text -> Values.countOrAll(text, 0))
          .byDefault("2");
  public static final Option<Direction> DIRECTION =
      Option.choice(
              "direction",
              Direction.class,
              "Measure from the seed along links (out), towards it (in), or ignoring direction (both).")
          .byDefault("out");

  private final Hop hop = new Hop();

  @Override
  public List<Option<?>> options() {
    return List.of(SEED, SEEDS, SELECT, RANDOM_SEED, MAX_DISTANCE, DIRECTION);
  }

  @Override
  public void check(Configuration conf) {
    if (!SEED.get(conf).isEmpty() && (SEEDS.isSet(conf) || SELECT.isSet(conf))) {
      throw new BadInputException(
          "Seeds are either named (--seed, --seed-file) or selected (--seeds, --select); give one or the other.");
    }
    if (SEED.get(conf).size() > MOST_SEEDS) {
      throw new BadInputException(
          "More than " + MOST_SEEDS + " seeds are named; split them over several runs.");
    }
  }

  @Override
  public Class<? extends Computation<?, ?, ?, ?, ?>> computation(Layout layout) {
    return layout == Layout.BLOCKS ? BlockDistances.class : NodeDistances.class;
  }

  @Override
  public Direction direction(Configuration conf) {
    return DIRECTION.get(conf);
  }

  @Override
  protected Question question() {
    Configuration conf = getConf();
    return SEED.get(conf).isEmpty()
        ? new Question().pick(SEEDS.get(conf).intValue(), SELECT.get(conf), RANDOM_SEED.get(conf))
        : new Question().lookUp(SEED.get(conf));
  }

  @Override
  protected void begin(Census census) {
    Map<String, Long> degrees = new LinkedHashMap<>();
    Stream.concat(
            SEED.get(getConf()).stream().map(name -> resolve(census, name, SEED)),
            census.picked().stream())
        .forEach(seed -> degrees.put(seed.name(), seed.degree()));
    if (degrees.size() < SEED.get(getConf()).size()) {
      report().notice("Some seeds are named more than once; each has one column.");
    } else if (SEEDS.isSet(getConf()) && degrees.size() < SEEDS.get(getConf())) {
      report().notice("The graph has only " + degrees.size() + " nodes, so all of them are seeds.");
    }
    // Readers doubled the links if direction is ignored.
    int copies = direction(getConf()) == Direction.BOTH ? 2 : 1;
    ObjectNode facts = report().facts();
    degrees.forEach(
        (name, degree) -> {
          facts.withArrayProperty("seeds").add(name);
          facts.withArrayProperty("seed_degrees").add(degree / copies);
        });
    hop.seeds = List.copyOf(degrees.keySet());
    step(0);
  }

  @Override
  protected void advance() {
    Sums counts = Hop.COUNTS.read(this);
    ObjectNode facts = report().facts();
    long reached = facts.path("reached").asLong() + (long) counts.get(Hop.Count.FIRST_REACHED);
    facts
        .put("reached", reached)
        .put("coverage", (double) reached / facts.path("nodes").asDouble());
    boolean changed = counts.get(Hop.Count.CHANGED) > 0;
    if (changed && hop.number > 0) {
      iterated();
    }
    if (hop.last || !changed) {
      finish();
    } else {
      hop.seeds = List.of();
      step(hop.number + 1);
    }
  }

  private void step(int number) {
    hop.number = number;
    hop.last = number >= MAX_DISTANCE.get(getConf());
    Hop.COUNTS.open(this);
    run(computation(layout()), SeedBits.Union.class, hop);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    super.write(out);
    hop.write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    super.readFields(in);
    hop.readFields(in);
  }
}
