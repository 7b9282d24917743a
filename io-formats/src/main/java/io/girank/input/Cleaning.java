package io.girank.input;

/** How much tags are tidied before they are compared. */
public enum Cleaning {
  /** Trims, normalises to NFC and lower-cases. */
  FOLD,
  /** Keeps tags as they are. */
  NONE,
  /** Folds, cuts at punctuation, and strips what is no letter or digit from both ends. */
  SPLIT
}
