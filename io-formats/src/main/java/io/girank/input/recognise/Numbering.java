package io.girank.input.recognise;

/**
 * What a file of numbered nodes says about itself before its links.
 *
 * @param first the number of the first node
 * @param entries the number of entries in a Matrix Market file
 */
public record Numbering(long first, long nodes, long entries) {
  /** For files whose nodes have names. */
  public static final Numbering NONE = new Numbering(0, 0, 0);
}
