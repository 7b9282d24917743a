package io.girank.tests.crawl;

import io.girank.input.read.CrawledPages;
import io.girank.tests.Inputs;
import io.girank.tests.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test two sites of its own, and a folder to crawl them into. */
abstract class OnTheWeb {
  final Web web = new Web();
  final Web other = new Web();

  @TempDir Path folder;

  @AfterEach
  void closeSites() throws IOException {
    web.close();
    other.close();
  }

  Path pages() {
    return folder.resolve("pages");
  }

  Path list(List<String> addresses) {
    return Inputs.file(folder, String.join("\n", addresses) + "\n");
  }

  /** The arguments of a crawl that does not wait between requests. */
  List<String> crawling(Object input, Object... flags) {
    return Run.words(
        "crawl", input, "-o", pages(), "--allow-private", "--delay=0", Run.words(flags));
  }

  Run crawl(List<String> addresses, Object... flags) {
    return Run.girank(crawling(list(addresses), flags)).ok();
  }

  static List<String> statuses(Run crawl) {
    return column(crawl, 1);
  }

  static List<String> column(Run run, int column) {
    return run.rows().stream().map(row -> row.get(column)).toList();
  }

  /** Each stored page's text, by address. */
  Map<String, String> texts() throws IOException {
    Map<String, String> texts = new HashMap<>();
    new CrawledPages(
            List.of(pages().toString()),
            new Configuration(false),
            warning -> {
              throw new AssertionError(warning);
            })
        .read((address, page) -> texts.put(address, page.document().text()));
    return texts;
  }
}
