package io.girank.driver.export;

import java.io.IOException;

/** A place that takes a table, whole or not at all. */
public interface Target {
  /** Writes the table, and gives its number of rows. */
  long write(Table table) throws IOException;
}
