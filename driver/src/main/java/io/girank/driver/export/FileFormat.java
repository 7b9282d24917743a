package io.girank.driver.export;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a table as the bytes of one file. */
interface FileFormat {
  /** Gives the number of rows. It may close {@code out}. */
  long write(Table table, OutputStream out) throws IOException;
}
