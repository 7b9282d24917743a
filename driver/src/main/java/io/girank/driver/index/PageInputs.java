package io.girank.driver.index;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import io.girank.api.event.Listener;
import io.girank.input.find.MemberPattern;
import io.girank.input.parse.warc.WarcCatalog;
import io.girank.input.parse.warc.WebAddress;
import io.girank.input.parse.warc.WebPage;
import io.girank.input.read.CrawledPages;
import io.girank.input.read.FinalNames;
import io.girank.search.build.IndexBuilder;
import io.girank.search.build.SavedPages;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** What {@code --pages} names: folders of saved pages, and WARC files. */
final class PageInputs {
  private static final String WARC = "(?is).*\\.(warc|wet|wacz)";

  private final FinalNames graph;
  private final IndexBuilder index;
  private final Listener listener;

  /** The index must have its other nodes by now, to match pages with. */
  PageInputs(FinalNames graph, IndexBuilder index, Listener listener) {
    this.graph = graph;
    this.index = index;
    this.listener = listener;
  }

  static void check(String input) {
    if (!input.matches(WARC + "[^/]*")) {
      SavedPages.requireFolder(Path.of(input));
    }
  }

  void read(List<String> inputs, Configuration conf) throws IOException {
    SavedPages saved = new SavedPages(name -> index.has(graph.of(name)), listener::notice);
    List<String> crawls = new ArrayList<>();
    for (String input : inputs) {
      List<String> warcs = warcFiles(input);
      if (warcs.isEmpty()) {
        saved.read(Path.of(input), this::add);
      }
      crawls.addAll(warcs);
    }
    if (!crawls.isEmpty()) {
      readCrawl(new CrawledPages(crawls, conf, listener::notice));
    }
  }

  /** Pages are on this machine, even if the jobs run on a cluster. */
  private List<String> warcFiles(String input) throws IOException {
    Path folder = Path.of(input).toAbsolutePath();
    if (!Files.isDirectory(folder)) {
      return List.of(input.contains(":/") ? input : "file:" + folder);
    }
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<String> files =
          all.filter(Files::isRegularFile)
              .filter(file -> !MemberPattern.hidden(folder.relativize(file).toString()))
              .map(file -> "file:" + file)
              .sorted()
              .toList();
      List<String> warcs =
          files.stream().filter(file -> file.matches(WARC + "(\\.(gz|bz2|xz|zst))?")).toList();
      int others = files.size() - warcs.size();
      if (!warcs.isEmpty() && others > 0) {
        listener.notice(
            "Of " + input + " only the WARC files are read; other files there: " + others + ".");
      }
      return warcs;
    }
  }

  /**
   * A page goes to every node whose name leads to it. If there is none, it becomes a node under the
   * name that the crawl was given for it, else under its address.
   */
  private void readCrawl(CrawledPages crawl) throws IOException {
    SetMultimap<String, String> nodes = byPage(crawl.catalog(), index::forEachName);
    SetMultimap<String, String> listed = byPage(crawl.catalog(), crawl.catalog().listed()::forEach);
    Multiset<Boolean> indexed = HashMultiset.create();
    BiConsumer<String, WebPage> pages =
        (address, page) -> {
          indexed.add(page.mayBeIndexed());
          if (page.mayBeIndexed()) {
            SavedPages.Page visible = SavedPages.visible(page.document());
            Set<String> names = (nodes.containsKey(address) ? nodes : listed).get(address);
            (names.isEmpty() ? Set.of(address) : names).forEach(name -> add(name, visible));
          }
        };
    Map<String, Long> counts = new TreeMap<>(crawl.read(pages));
    if (indexed.contains(false)) {
      counts.put("noindex_pages", (long) indexed.count(false));
    }
    StringBuilder summary =
        new StringBuilder(
            String.format(Locale.ROOT, "Pages from WARC files: %,d", indexed.count(true)));
    counts.forEach(
        (name, count) ->
            summary.append(String.format(Locale.ROOT, "; %s: %,d", name.replace('_', ' '), count)));
    listener.message(summary + ".");
  }

  private static SetMultimap<String, String> byPage(
      WarcCatalog catalog, Consumer<Consumer<String>> names) {
    SetMultimap<String, String> byPage = LinkedHashMultimap.create();
    names.accept(
        name ->
            WebAddress.normal(name)
                .ifPresent(address -> byPage.put(catalog.target(address), name)));
    return byPage;
  }

  private void add(String name, SavedPages.Page page) {
    String target = graph.of(name);
    index.text(target, page.text());
    if (!target.equals(name)) {
      index.alias(target, page.title());
    } else if (!page.title().isBlank()) {
      index.pageTitle(name, page.title());
    }
  }
}
