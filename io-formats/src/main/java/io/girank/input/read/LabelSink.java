package io.girank.input.read;

/** Takes a label or text of a node. */
public interface LabelSink {
  /** The language that was asked for; a regional form of it; no language; any other. */
  int PREFERENCES = 4;

  /**
   * @param preference from 0, the best, to below {@link #PREFERENCES}
   */
  void accept(String name, String text, int preference);
}
