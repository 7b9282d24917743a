package io.girank.tests.database;

import com.google.common.base.Suppliers;
import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;

/** A job's output folder, and what it printed. The job runs once for all kinds of database. */
record SharedResult(Path folder, Run printed) {
  private static final Supplier<Path> ROOT = Suppliers.memoize(SharedResult::temporaryFolder);
  private static final Map<List<String>, SharedResult> DONE = new HashMap<>();

  static synchronized SharedResult of(String command, String input, Object... flags) {
    return DONE.computeIfAbsent(
        Run.words(command, input, Run.words(flags)),
        unused -> {
          Path folder = ROOT.get().resolve("result" + DONE.size());
          Path file = Inputs.file(ROOT.get(), input);
          return new SharedResult(
              folder, Run.girank(command, file, "-o", folder, Run.words(flags)).ok());
        });
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("girank-results");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder.toFile())));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Map<String, Double> scores() {
    return printed.scores();
  }
}
