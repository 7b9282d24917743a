package io.girank.input.parse.rdf;

import io.girank.engine.name.Span;
import java.io.IOException;

/** A library's parser, which reads a whole file in one call. */
interface RioSource {
  /** What a file states. */
  sealed interface Item {
    /** About how much memory it takes. */
    int bytes();
  }

  record Triple(Span subject, Span predicate, Span object, boolean literal) implements Item {
    @Override
    public int bytes() {
      return subject.length() + predicate.length() + object.length();
    }
  }

  record Prefix(String prefix, String namespace) implements Item {
    @Override
    public int bytes() {
      return prefix.length() + namespace.length();
    }
  }

  /** Something to tell the user, which only the reading thread may do. */
  record Notice(String predicate) implements Item {
    @Override
    public int bytes() {
      return predicate.length();
    }
  }

  void read() throws IOException;
}
