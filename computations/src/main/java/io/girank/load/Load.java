package io.girank.load;

import io.girank.engine.algorithm.Algorithm;
import io.girank.engine.algorithm.InputKind;
import io.girank.engine.algorithm.Layout;
import io.girank.engine.algorithm.Output;
import io.girank.engine.option.Option;
import io.girank.engine.saved.Manifest;
import java.util.List;
import java.util.Map;

/** Saves a graph in the job's output folder, which any later job takes as its input. */
public final class Load {
  /** {@code --links-only}. */
  public static final Option<Boolean> LINKS_ONLY = Manifest.LINKS_ONLY;

  /** Saves links or triples. */
  public static final Algorithm LINKS = of(InputKind.LINKS, LoadMaster.class, List.of(LINKS_ONLY));

  /** Saves a folksonomy. */
  public static final Algorithm TAGS =
      of(InputKind.ASSIGNMENTS, LoadMaster.OfTags.class, List.of());

  private Load() {}

  private static Algorithm of(
      InputKind input, Class<? extends LoadMaster> master, List<Option<?>> options) {
    return new Algorithm(
        "load",
        input,
        master,
        Map.of(Layout.BLOCKS, SaveBlock.class),
        options,
        conf -> {},
        Output.GRAPH);
  }
}
