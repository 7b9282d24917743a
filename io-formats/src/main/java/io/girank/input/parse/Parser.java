package io.girank.input.parse;

import java.io.IOException;

/** Reads one stream into the sink that it was made with, a batch at a time. */
public interface Parser extends AutoCloseable {
  /** About how many records one step hands over. */
  int BATCH = 4096;

  /** Reads the next batch. Returns false once the stream is used up. */
  boolean advance() throws IOException;

  /** Frees what the parser holds. The stream stays open. */
  @Override
  default void close() {}
}
