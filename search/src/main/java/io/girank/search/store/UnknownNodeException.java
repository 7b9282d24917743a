package io.girank.search.store;

import io.girank.engine.BadInputException;

/** A name that no node in the index has, or that several have. */
public final class UnknownNodeException extends BadInputException {
  UnknownNodeException(String message) {
    super(message);
  }
}
