package io.girank.search.store;

/** A name that no node in the index has, or that several have. The message is for the user. */
public final class UnknownNodeException extends Exception {
  UnknownNodeException(String message) {
    super(message);
  }
}
