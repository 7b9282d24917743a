package io.girank.distances;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.census.Census;
import io.girank.engine.census.CensusQuery;
import io.girank.engine.load.Direction;
import io.girank.program.ProgramMaster;
import io.girank.program.ProgramRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Picks the seeds, and runs a {@link SeedSearch} from them. */
abstract class SeedMaster extends ProgramMaster<Distances.Settings> {
  private final transient Class<? extends SeedSearch> search;

  SeedMaster(Algorithm algorithm, Class<? extends SeedSearch> search) {
    super(algorithm, Distances.Settings::of);
    this.search = search;
  }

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
    ProgramRun run = new ProgramRun(search);
    run.program(search)
        .define(
            List.copyOf(degrees.keySet()),
            search == HopSearch.class
                ? Distances.MAX_DISTANCE.get(getConf())
                : Distances.MAX_LENGTH.get(getConf()));
    start(run, census);
  }

  @Override
  protected void conclude(ProgramRun run) {
    long reached = run.program(search).reached;
    ObjectNode facts = report().facts();
    facts
        .put("reached", reached)
        .put("coverage", (double) reached / facts.path("nodes").asDouble());
  }
}
