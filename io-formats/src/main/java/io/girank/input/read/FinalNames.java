package io.girank.input.read;

import io.girank.engine.name.Span;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.InputOptions;
import io.girank.input.plan.SavedInputs;
import io.girank.input.select.IriNormalizer;
import io.girank.input.select.Redirects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;

/** The name under which a page is in a job's graph, after normalising and redirects. */
public final class FinalNames {
  private final boolean normalizes;
  private final List<Redirects> redirects = new ArrayList<>();

  /** Loads the redirects that the saved graphs' loads followed, then those of the flag. */
  public FinalNames(Configuration job, SavedInputs inputs) throws IOException {
    normalizes = InputOptions.NORMALIZE_IRIS.get(job);
    for (SavedGraph graph : inputs.graphs()) {
      Redirects saved = new Redirects();
      Replay.redirects(graph, (page, target) -> saved.triple(page, new Span(), target, false));
      redirects.add(saved);
    }
    if (inputs.needs(InputOptions.REDIRECTS, job)) {
      redirects.add(new PieceReaders(job).redirects());
    }
  }

  public String of(String name) {
    Span node = Span.of(normalizes ? IriNormalizer.normalize(name) : name);
    for (Redirects moved : redirects) {
      node = Objects.requireNonNullElse(moved.targetOf(node), node);
    }
    return node.toString();
  }
}
