package io.girank.input.parse.graph;

import java.io.IOException;

/** Reads one format into the {@link Draft} that it was made with. */
interface Syntax {
  /** Reads a little more. Returns false at the end of the file. */
  boolean step() throws IOException;

  Naming naming();
}
