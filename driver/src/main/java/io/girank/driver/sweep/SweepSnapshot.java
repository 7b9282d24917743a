package io.girank.driver.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import io.girank.driver.command.DatabaseFlag;
import io.girank.driver.console.Terminal;
import io.girank.driver.job.Session;
import io.girank.input.unpack.SqlRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of a sweep's {@code sql:} inputs. They are fetched once, so all runs get the same. */
final class SweepSnapshot implements AutoCloseable {
  private final Session session;
  private final Map<String, String> files = new TreeMap<>();

  SweepSnapshot(Terminal terminal, DatabaseFlag database) {
    session = database.localSession(terminal);
  }

  /** Fetches those of the inputs that are tables or queries. */
  void fetch(List<String> inputs) throws IOException {
    for (String input : inputs) {
      if (input.startsWith(SqlRows.PREFIX)) {
        files.put(input, session.inputs().resolve(input).substring("file:".length()));
      }
    }
    session.inputs().endSnapshot();
  }

  /** An argument, with the file in place of a table or query. */
  String fetched(String word) {
    String value = word.replaceFirst("^--[a-z-]+=", "");
    return word.substring(0, word.length() - value.length()) + files.getOrDefault(value, value);
  }

  /** The other way round. */
  String asNamed(String file) {
    return files.keySet().stream()
        .filter(input -> file.equals(files.get(input)))
        .findFirst()
        .orElse(file);
  }

  /**
   * A checksum for each input, by which a sweep that continues knows that the rows are the same.
   */
  void describe(ObjectNode versions) throws IOException {
    for (Map.Entry<String, String> input : files.entrySet()) {
      versions.put(
          input.getKey(),
          MoreFiles.asByteSource(Path.of(input.getValue())).hash(Hashing.sha256()).toString());
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
