package io.girank.input;

import io.girank.engine.option.Option;
import java.util.List;

/** The options that name files which tasks read beside the input. Each takes any number of them. */
public final class SideFileOptions {
  public static final Option<List<String>> REDIRECTS =
      Option.list(
          "redirects",
          "FILE",
          "Links from old names to new ones; both ends of each link follow them.");
  public static final Option<List<String>> KEEP_NODES =
      Option.list(
          "keep-nodes",
          "FILE",
          "Leave out all nodes that are in no such list of names, file of labels or result of components.");
  public static final Option<List<String>> TAG_NAMES =
      Option.list("tag-names", "FILE", "A table of tag ids and the text that replaces them.");
  public static final List<Option<List<String>>> ALL = List.of(REDIRECTS, TAG_NAMES, KEEP_NODES);

  private SideFileOptions() {}

  /** The same option as a constant of the Java API, where it takes one file. */
  static Option<String> one(Option<List<String>> option) {
    return Option.text(option.name(), option.label(), option.description());
  }
}
