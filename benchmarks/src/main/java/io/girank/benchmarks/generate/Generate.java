package io.girank.benchmarks.generate;

import java.io.IOException;
import java.nio.file.Path;

/** Writes one generated input into a folder. The same arguments always give the same bytes. */
public final class Generate {
  static final long SEED = 20_110_601;

  private Generate() {}

  /** Arguments: {@code folksonomy|social COUNT FOLDER}. */
  public static void main(String[] args) throws IOException {
    int count = Integer.parseInt(args[1]);
    Path folder = Path.of(args[2]);
    switch (args[0]) {
      case "folksonomy" -> new Folksonomy(count).write(folder);
      case "social" -> SocialGraph.write(count, folder);
      default -> throw new IllegalArgumentException("No generator is called " + args[0]);
    }
  }
}
