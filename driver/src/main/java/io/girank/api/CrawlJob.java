package io.girank.api;

import io.girank.api.event.Progress;
import io.girank.crawler.CrawlOptions;
import io.girank.crawler.Crawler;
import io.girank.crawler.Outcome;
import io.girank.crawler.Outcome.Category;
import io.girank.crawler.Resolver;
import io.girank.driver.embedded.PlainFileSystem;
import io.girank.driver.folder.FolderLock;
import io.girank.driver.job.Session;
import io.girank.engine.BadInputException;
import io.girank.engine.JobFailedException;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Web addresses to fetch into a folder of WARC files. The folder is then an input to a {@link Job}
 * on links, and to {@link IndexJob#pages}. A later crawl into the same folder adds to it.
 */
public final class CrawlJob extends Request<CrawlJob> {
  private static final Predicate<String> IS_SITEMAP = input -> input.matches("(?is)https?://.*");

  private final String output;
  private final List<String> inputs;
  private BiConsumer<String, String> statuses = (address, status) -> {};

  private CrawlJob(String output, List<String> inputs) {
    this.output = output;
    this.inputs = inputs;
  }

  /**
   * A crawl into a folder on this machine, of the addresses in lists, tables, bookmark files or
   * sitemaps. An input that is a web address names a sitemap.
   */
  public static CrawlJob to(String folder, String... inputs) {
    return new CrawlJob(folder, List.of(inputs));
  }

  @Override
  public List<Option<?>> options() {
    return CrawlOptions.all();
  }

  /**
   * Sets who gets each address and its status when all are done: an HTTP status, or a word such as
   * {@code timeout}.
   */
  public CrawlJob statuses(BiConsumer<String, String> statuses) {
    this.statuses = statuses;
    return this;
  }

  CrawlSummary run(Session session, Notices notices) throws IOException, InterruptedException {
    if (inputs.isEmpty() || overwrite || !seedFiles.isEmpty()) {
      throw new BadInputException(
          "A crawl needs a file of addresses; it takes no seed file, and overwrites nothing.");
    }
    if (output.isEmpty() || output.contains("://")) {
      throw new BadInputException(
          "A crawl cannot be written to '" + output + "'; give -o a folder on this machine.");
    }
    Path temporary = session.temporaryFolder();
    try (Crawler crawler =
        new Crawler(settings(session), temporary, Resolver.SYSTEM, notices::notice)) {
      inputs.stream().filter(IS_SITEMAP).forEach(crawler::addSitemap);
      List<String> files =
          session.inputs().resolve(inputs.stream().filter(IS_SITEMAP.negate()).toList());
      session.inputs().endSnapshot();
      for (String file : files) {
        crawler.addFile(file);
      }
      session.writesIn(output);
      return crawl(crawler, Path.of(output), notices);
    } finally {
      notices.progress(Progress.of(Progress.Stage.ENDED));
    }
  }

  private CrawlSummary crawl(Crawler crawler, Path folder, Notices notices)
      throws IOException, InterruptedException {
    long[] counts = new long[Category.values().length];
    SortedMap<String, Long> failures = new TreeMap<>();
    BiConsumer<String, Outcome> results =
        (address, outcome) -> {
          counts[outcome.category().ordinal()]++;
          if (outcome.category() == Category.FAILED) {
            failures.merge(outcome.status(), 1L, Long::sum);
          }
          statuses.accept(address, outcome.status());
        };
    FolderLock lock = claim(folder);
    try (lock) {
      crawler
          .run(folder, notices::crawling, results)
          .ifPresent(count -> notices.message("Records pruned from the folder: " + count + "."));
    } finally {
      if (crawler.hasRefusedPrivate()) {
        notices.notice(
            "Loopback, private and link-local addresses were refused; --allow-private fetches them, if you trust the input.");
      }
    }
    return new CrawlSummary(
        counts[Category.FETCHED.ordinal()],
        counts[Category.UNCHANGED.ordinal()],
        counts[Category.NOT_DUE.ordinal()],
        counts[Category.ELSEWHERE.ordinal()],
        Collections.unmodifiableMap(failures),
        notices.all());
  }

  /** Makes the folder if need be, and locks it. It must be empty or hold a crawl. */
  private static FolderLock claim(Path folder) throws IOException {
    String[] names =
        folder.toFile().list((in, name) -> !name.startsWith(".") && !FolderLock.isClaim(name));
    if (names == null ? Files.exists(folder) : !Crawler.mayUse(List.of(names))) {
      throw new BadInputException(
          folder + " exists and is no folder that girank crawl wrote; name a new one.");
    }
    try {
      Files.createDirectories(folder);
      return FolderLock.acquire(
          PlainFileSystem.create(), new org.apache.hadoop.fs.Path(folder.toUri()), "crawl");
    } catch (FileSystemException e) {
      throw new JobFailedException(
          "The output folder " + folder + " cannot be written; name another.", e);
    }
  }

  @Override
  public String toString() {
    return "crawl";
  }
}
