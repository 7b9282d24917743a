package io.girank.input.find;

import io.girank.engine.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;

/**
 * An input as {@code ARCHIVE!MEMBER}.
 *
 * @param file the file, folder or glob
 * @param member what follows the {@code !}; empty if the input picks nothing
 */
public record ArchivePath(String file, String member) {
  /** Cuts an input by what the file systems of {@code conf} hold. */
  public static ArchivePath of(String input, Configuration conf) {
    return of(input, name -> exists(name, conf));
  }

  /**
   * Cuts at the first {@code !} that follows something that exists, unless the whole input does.
   */
  public static ArchivePath of(String input, Predicate<String> exists) {
    int mark = input.indexOf('!', 1);
    if (mark > 0 && !exists.test(input)) {
      for (; mark > 0; mark = input.indexOf('!', mark + 1)) {
        if (exists.test(input.substring(0, mark))) {
          return new ArchivePath(input.substring(0, mark), input.substring(mark + 1));
        }
      }
    }
    return new ArchivePath(input, "");
  }

  /** What to append to the name of a copy of the file: {@code !MEMBER}, or nothing. */
  public String suffix() {
    return member.isEmpty() ? "" : "!" + member;
  }

  private static boolean exists(String name, Configuration conf) {
    try {
      return !FileFinder.of(name, conf).files().isEmpty();
    } catch (BadInputException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
