package io.girank.input.recognise;

import io.girank.engine.BadInputException;

/** The refusal of a file that was given as links, and holds a folksonomy. */
public final class TagFileException extends BadInputException {
  TagFileException(String file, String looks) {
    super(
        "%s is a tagging file %s; rank it with socialrank, adaptedrank or folkrank, or take two columns of a table as links with --columns source,target."
            .formatted(file, looks));
  }
}
