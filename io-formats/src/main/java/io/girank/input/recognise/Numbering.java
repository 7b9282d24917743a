package io.girank.input.recognise;

/**
 * What a file of numbered nodes says about itself before its links.
 *
 * @param entries the number of entries in a Matrix Market file
 * @param symmetric whether each entry also stands for its reverse
 */
public record Numbering(long nodes, long entries, boolean symmetric) {
  /** For files whose nodes have names. */
  public static final Numbering NONE = new Numbering(0, 0, false);
}
