package io.girank.path.query;

import io.girank.engine.name.NamePattern;
import org.jspecify.annotations.Nullable;

/**
 * The functions after the last step.
 *
 * @param nodes whether paths are replaced by their distinct last nodes
 * @param aggregate what reduces the rows to one number, if anything
 * @param target the argument of {@code distance}, if it is there
 * @param limit the most rows
 */
public record Ending(
    boolean nodes, @Nullable Aggregate aggregate, @Nullable NamePattern target, int limit) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** The functions whose answer is one number. */
  public enum Aggregate {
    COUNT,
    SUM,
    AVG,
    MIN,
    MAX
  }

  public boolean limited() {
    return limit != NO_LIMIT;
  }

  /** Whether the answer shows whole paths. */
  public boolean showsPaths() {
    return !nodes && aggregate == null;
  }
}
