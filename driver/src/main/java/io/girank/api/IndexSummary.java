package io.girank.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.driver.index.IndexBuild;
import java.util.List;

/** How the building of an index went. */
public final class IndexSummary {
  private final JsonNode facts;
  private final List<String> notices;

  IndexSummary(JsonNode facts, List<String> notices) {
    this.facts = facts;
    this.notices = notices;
  }

  /** The number of nodes in the index. */
  public long nodes() {
    return facts.path("nodes").asLong();
  }

  /** How many of them have only a label or text. */
  public long unlinkedNodes() {
    return facts.path("unlinked_nodes").asLong();
  }

  /** The number of seeds. */
  public int seeds() {
    return facts.path("seeds").asInt();
  }

  /** Whether a ranking that ran for it was stopped before it reached its tolerance. */
  public boolean stoppedShort() {
    return facts.path(IndexBuild.STOPPED_SHORT).asBoolean();
  }

  /** What was assumed, skipped or left unused, as sentences. */
  public List<String> notices() {
    return notices;
  }
}
