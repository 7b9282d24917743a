package io.girank.driver.crawl;

import io.girank.driver.embedded.PlainFileSystem;
import io.girank.driver.folder.FolderLock;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Claims the folder of a crawl. */
final class CrawlFolder {
  private CrawlFolder() {}

  static Path local(String output) {
    if (output.isEmpty() || output.contains("://")) {
      throw new BadInputException(
          "A crawl cannot be written to '" + output + "'; give -o a folder on this machine.");
    }
    return Path.of(output);
  }

  /** Makes the folder if need be, and locks it. It must be empty or hold a crawl. */
  static FolderLock claim(Path folder) throws IOException {
    if (Files.exists(folder) && !holdsCrawl(folder)) {
      throw new BadInputException(
          folder + " exists and is no folder that girank crawl wrote; name a new one.");
    }
    try {
      Files.createDirectories(folder);
      return FolderLock.acquire(
          PlainFileSystem.create(),
          new org.apache.hadoop.fs.Path(folder.toAbsolutePath().toUri()),
          "crawl");
    } catch (FileSystemException e) {
      throw new JobFailedException(
          "The output folder " + folder + " cannot be written; name another.", e);
    }
  }

  private static boolean holdsCrawl(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (Stream<Path> files = Files.list(folder)) {
      return Files.exists(folder.resolve(FetchHistory.FILE))
          || files
              .map(file -> file.getFileName().toString())
              .allMatch(
                  name ->
                      FolderLock.isClaim(name)
                          || WarcFiles.isOwn(name)
                          || name.startsWith(FetchHistory.FILE)
                          || name.startsWith("."));
    }
  }
}
