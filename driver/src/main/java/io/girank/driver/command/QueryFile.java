package io.girank.driver.command;

import io.girank.api.event.Listener;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.input.read.SideFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A file of questions: one on each line, with tabs between its parts. */
public final class QueryFile {
  /** A line that is not blank, with its number from 1. */
  public record Line(String file, long number, String text) {
    /**
     * One of {@code count} parts, of which the last takes the rest of the line; empty if it is
     * missing.
     */
    public String part(int index, int count) {
      String[] parts = text.split("\t", count);
      return index < parts.length ? parts[index].strip() : "";
    }

    /** Runs {@code question}, and puts this line's place before a refusal. */
    public <T> T ask(Supplier<T> question) {
      try {
        return question.get();
      } catch (BadInputException e) {
        throw new BadInputException(file + ", line " + number + ": " + e.getMessage(), e);
      }
    }
  }

  private QueryFile() {}

  /** The lines of a file, or of standard input for {@code -}. */
  public static List<Line> read(String file, DatabaseFlag database, Listener listener)
      throws IOException {
    List<Line> lines = new ArrayList<>();
    try (Session session = database.localSession(listener)) {
      new SideFiles(session.newConf(), listener::notice)
          .lines(
              session.inputs().resolve(file),
              (text, number) -> {
                if (!text.isBlank()) {
                  lines.add(new Line(file, number, text));
                }
              });
    }
    if (lines.isEmpty()) {
      throw new BadInputException(file + " holds no query; put one on each line.");
    }
    return lines;
  }
}
