package io.girank.input.read;

import io.girank.engine.name.Span;
import io.girank.engine.saved.SavedGraph;
import io.girank.input.ReadSettings;
import io.girank.input.SideFileOptions;
import io.girank.input.plan.SavedInputs;
import io.girank.input.select.NameSpelling;
import io.girank.input.select.Redirects;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** The name under which a page is in a job's graph, after normalising and redirects. */
public final class FinalNames {
  private final ReadSettings settings;
  private final List<Redirects> redirects = new ArrayList<>();

  /** Loads the redirects that the saved graphs' loads followed, then those of the flag. */
  public FinalNames(Configuration job, SavedInputs inputs) throws IOException {
    settings = ReadSettings.of(job);
    for (SavedGraph graph : inputs.graphs()) {
      Redirects saved = new Redirects();
      SavedRecordReader.redirects(
          graph, (page, target) -> saved.triple(page, new Span(), target, false));
      redirects.add(saved);
    }
    if (inputs.needs(SideFileOptions.REDIRECTS, job)) {
      redirects.add(new PieceReaders(job).redirects());
    }
  }

  public String of(String name) {
    Span node = new NameSpelling(settings).of(Span.of(name));
    for (Redirects moved : redirects) {
      node = moved.follow(node);
    }
    return node.toString();
  }
}
