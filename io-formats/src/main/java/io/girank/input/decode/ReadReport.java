package io.girank.input.decode;

import io.girank.engine.BadInputException;

/** Where a parser tells what it skipped, counted and noticed. Lines count from 1 in its stream. */
public interface ReadReport {
  /** A line is skipped. A strict report throws instead. */
  void broken(long line, String reason, String text);

  /** The exception for a fault that ends the run, with the file and line put before the reason. */
  BadInputException fatal(long line, String reason);

  void count(String name, long count);

  /** Something the user should know about this file, worded to follow the file's name. */
  void notice(String predicate);
}
