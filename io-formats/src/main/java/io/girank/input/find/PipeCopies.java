package io.girank.input.find;

import io.girank.engine.BadInputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Copies input that can be read only once to files, since a job looks at each file and then reads
 * it.
 */
public final class PipeCopies {
  private PipeCopies() {}

  /** The inputs, with {@code -} and named pipes replaced by copies under {@code tempDir}. */
  public static List<String> of(List<String> inputs, Path tempDir) throws IOException {
    if (Collections.frequency(inputs, "-") > 1) {
      throw new BadInputException("Standard input can be read only once; give - once.");
    }
    List<String> paths = new ArrayList<>();
    for (String input : inputs) {
      if (input.equals("-")) {
        paths.add(copy(System.in, "standard-input", tempDir));
      } else if (isPipe(input)) {
        try (InputStream in = new FileInputStream(input)) {
          paths.add(copy(in, Path.of(input).getFileName().toString(), tempDir));
        }
      } else {
        paths.add(input);
      }
    }
    return paths;
  }

  public static boolean isPipe(String input) {
    try {
      return Files.readAttributes(Path.of(input), BasicFileAttributes.class).isOther();
    } catch (IOException | InvalidPathException e) {
      // Not a local file; the plan deals with it.
      return false;
    }
  }

  private static String copy(InputStream in, String name, Path tempDir) throws IOException {
    Path copy = Files.createTempDirectory(Files.createDirectories(tempDir), "pipe").resolve(name);
    Files.copy(in, copy);
    return "file:" + copy.toAbsolutePath();
  }
}
