package io.girank.load;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.engine.BadInputException;
import io.girank.engine.aggregate.Sums;
import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.census.Census;
import io.girank.engine.job.RunReport;
import io.girank.engine.master.GraphMaster;
import io.girank.engine.name.NodeNaming;
import io.girank.engine.saved.Manifest;
import io.girank.engine.saved.Manifest.Trait;
import io.girank.engine.saved.SavedGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.giraph.conf.GiraphConstants;

/** Has the blocks saved, then writes the manifest. The readers have saved the records by then. */
public class LoadMaster extends GraphMaster<Boolean> {
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  public LoadMaster() {
    this(Load.LINKS);
  }

  private LoadMaster(Algorithm algorithm) {
    super(algorithm, Load.LINKS_ONLY::get);
  }

  /** The same for a folksonomy. */
  public static final class OfTags extends LoadMaster {
    public OfTags() {
      super(Load.TAGS);
    }
  }

  @Override
  protected final void beforeInput() {
    if (GiraphConstants.CHECKPOINT_FREQUENCY.get(getConf()) > 0) {
      throw new BadInputException(
          "A load takes no checkpoints, since reading is nearly all of it; leave them out.");
    }
    super.beforeInput();
    Manifest.FOUND.open(this);
  }

  @Override
  protected final void afterInput() {
    Sums found = Manifest.FOUND.read(this);
    Stream.of(Trait.values()).filter(trait -> found.get(trait) > 0).forEach(traits::add);
  }

  @Override
  protected final void begin(Census census) {
    setComputation(SaveBlock.class);
  }

  @Override
  protected final void advance() {
    if (mergesDuplicates()) {
      traits.add(Trait.MERGED);
    }
    Map<String, String> flags = new TreeMap<>();
    algorithm().options().stream()
        .filter(option -> option.isSet(getConf()))
        .forEach(
            option -> option.text(getConf()).ifPresent(text -> flags.put(option.name(), text)));
    JsonNode facts = report().facts();
    Map<String, Long> counts = new TreeMap<>();
    facts.path("input_counts").forEachEntry((name, count) -> counts.put(name, count.asLong()));
    try {
      SavedGraph.Draft draft = SavedGraph.Draft.of(getConf());
      draft.finish(
          new Manifest(
              draft.id(),
              facts.path("nodes").asLong(),
              facts.path("links").asLong(),
              traits,
              flags,
              NodeNaming.of(getConf()).prefixes(),
              counts,
              facts.path(RunReport.READ_AS).valueStream().map(JsonNode::asText).toList(),
              draft.files()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    finish();
  }
}
