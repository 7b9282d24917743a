package io.girank.parse;

import io.girank.name.Span;

/** Takes a folksonomy's assignments. The spans are valid only during the call. */
public interface AssignmentSink {
  void assignment(Span user, Span tag, Span resource);
}
