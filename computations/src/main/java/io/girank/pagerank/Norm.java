package io.girank.pagerank;

/** How the change between two iterations is measured. */
public enum Norm {
  /** The sum of all changes, from which a bound on the error follows. */
  L1,
  /** The root of the mean squared change. */
  RMSD
}
