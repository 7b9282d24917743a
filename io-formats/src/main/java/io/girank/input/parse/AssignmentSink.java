package io.girank.input.parse;

import io.girank.engine.name.Span;

/** Takes a folksonomy's assignments. The spans are valid only during the call. */
public interface AssignmentSink {
  void assignment(Span user, Span tag, Span resource);
}
