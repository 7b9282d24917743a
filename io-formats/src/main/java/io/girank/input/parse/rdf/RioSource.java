package io.girank.input.parse.rdf;

import io.girank.engine.name.Span;
import java.io.IOException;
import java.util.function.Consumer;

/** One of RDF4J's parsers, which reads a whole file in one call. */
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

  void read(Consumer<Item> items) throws IOException;
}
