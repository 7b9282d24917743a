package io.girank.path;

import java.util.Arrays;

/** Whether a path may come back to a node that it has been to. */
public enum Cycles {
  ALLOW,
  /** Only if the loop uses two or more predicates. A predicate is the same in both directions. */
  MIXED,
  FORBID;

  /**
   * Whether the path may go on to {@code node} after {@code trail}; see {@link PartialPath#trail}.
   */
  boolean permit(byte[] trail, byte[] node) {
    int end = trail.length - 1;
    int newestStart = predicateStart(trail, end);
    int newestEnd = end;
    while (this != ALLOW && end > 0) {
      if (this == MIXED
          && !Arrays.equals(
              trail, predicateStart(trail, end), end, trail, newestStart, newestEnd)) {
        return true;
      }
      end = fieldStart(trail, end) - 1;
      int start = fieldStart(trail, end);
      if (Arrays.equals(trail, start, end, node, 0, node.length)) {
        return false;
      }
      end = start - 1;
    }
    return true;
  }

  private static int predicateStart(byte[] trail, int end) {
    int start = fieldStart(trail, end);
    return trail[start] == '^' ? start + 1 : start;
  }

  private static int fieldStart(byte[] trail, int end) {
    int start = end;
    while (start > 0 && trail[start - 1] != '\t') {
      start--;
    }
    return start;
  }
}
