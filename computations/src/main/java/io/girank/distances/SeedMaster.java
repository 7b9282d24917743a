package io.girank.distances;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.load.Direction;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.phase.Superstep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Picks the seeds, then has them all advance one link per superstep until no node changes. */
abstract class SeedMaster extends GraphMaster<Distances.Settings> {
  private final HopOrders hop = new HopOrders();
  private final transient Superstep superstep;

  SeedMaster(Algorithm algorithm, Superstep superstep) {
    super(algorithm, Distances.Settings::of);
    this.superstep = superstep;
  }

  /** The last superstep that the settings allow, counted from 0. */
  abstract int lastHop();

  @Override
  protected CensusQuery query() {
    Distances.Settings seeds = settings();
    return seeds.named().isEmpty()
        ? new CensusQuery().pick(seeds.count(), seeds.selection(), seeds.randomSeed())
        : new CensusQuery().lookUp(seeds.named());
  }

  @Override
  protected void begin(Census census) {
    Map<String, Long> degrees = new LinkedHashMap<>();
    Stream.concat(
            settings().named().stream().map(name -> resolve(census, name, Distances.SEED)),
            census.picked().stream())
        .forEach(seed -> degrees.put(seed.name(), seed.degree()));
    if (degrees.size() < settings().named().size()) {
      report().notice("Some seeds are named more than once; each has one column.");
    } else if (settings().countGiven() && degrees.size() < settings().count()) {
      report().notice("The graph has only " + degrees.size() + " nodes, so all of them are seeds.");
    }
    // Readers doubled the links if direction is ignored.
    int copies = settings().direction() == Direction.BOTH ? 2 : 1;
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
    Sums counts = HopOrders.COUNTS.read(this);
    ObjectNode facts = report().facts();
    long reached =
        facts.path("reached").asLong() + (long) counts.get(HopOrders.Count.FIRST_REACHED);
    facts
        .put("reached", reached)
        .put("coverage", (double) reached / facts.path("nodes").asDouble());
    boolean changed = counts.get(HopOrders.Count.CHANGED) > 0;
    if (changed && hop.number > 0) {
      iterated();
    }
    for (int further = 0; further < counts.get(HopOrders.Count.FURTHER_HOPS); further++) {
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
    hop.last = number >= lastHop();
    HopOrders.COUNTS.open(this);
    run(superstep, hop);
  }
}
