package io.girank.search;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.girank.output.RunFolder;
import io.girank.output.Tsv;
import io.girank.search.build.IndexBuilder;
import io.girank.search.score.SearchResults;
import io.girank.search.score.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** Writes job folders by hand, and builds an index from them. */
public final class Fixture {
  public final List<String> warnings = new ArrayList<>();
  public final Path folder;
  public final IndexBuilder builder;
  private final Path root;

  public Fixture(Path parent, boolean folksonomy) throws IOException {
    this(parent, folksonomy, "en");
  }

  public Fixture(Path parent, boolean folksonomy, String language) throws IOException {
    root = Files.createTempDirectory(parent, "fixture");
    folder = Files.createDirectory(root.resolve("index"));
    builder = new IndexBuilder(folder, folksonomy, language, warnings::add);
  }

  /** {@code facts} is JSON without its braces. */
  public RunFolder job(String command, String facts, List<String> rows) throws IOException {
    Path job = Files.createTempDirectory(root, command);
    Files.writeString(
        job.resolve("run.json"),
        "{\"format_version\": 1, \"command\": \""
            + command
            + "\", \"nodes\": "
            + rows.size()
            + (facts.isEmpty() ? "" : ", " + facts)
            + "}");
    Files.write(job.resolve("part-0"), rows.subList(0, rows.size() / 2));
    Files.write(job.resolve("part-1"), rows.subList(rows.size() / 2, rows.size()));
    Files.createFile(job.resolve("_SUCCESS"));
    return RunFolder.open(new Configuration(false), new org.apache.hadoop.fs.Path(job.toUri()));
  }

  public Fixture ranks(Map<String, Double> scores) throws IOException {
    builder.job(
        job(
            "pagerank",
            "",
            scores.entrySet().stream()
                .map(row -> Tsv.escape(row.getKey()) + "\t" + row.getValue())
                .toList()));
    return this;
  }

  /** Distances from seeds that all have degree 5. */
  public Fixture distances(String bound, Map<String, List<Integer>> hops) throws IOException {
    int seeds = hops.values().iterator().next().size();
    String facts =
        "\"parameters\": {\"direction\": \"both\", \"max-distance\": \""
            + bound
            + "\"}, \"seeds\": "
            + Collections.nCopies(seeds, "\"s\"")
            + ", \"seed_degrees\": "
            + Collections.nCopies(seeds, 5);
    builder.job(
        job(
            "distances",
            facts,
            hops.entrySet().stream()
                .map(
                    row ->
                        Tsv.escape(row.getKey())
                            + row.getValue().stream()
                                .map(d -> "\t" + d)
                                .collect(Collectors.joining()))
                .toList()));
    return this;
  }

  public Fixture titles(String... titles) {
    Stream.of(titles).forEach(title -> builder.label(title, title));
    return this;
  }

  public Path finish() throws IOException {
    try (builder) {
      builder.finish(JsonNodeFactory.instance.objectNode());
    }
    Files.createFile(folder.resolve("_SUCCESS"));
    return folder;
  }

  public SearchIndex open() throws IOException {
    return SearchIndex.open(finish());
  }

  public static List<String> names(SearchResults results) {
    return results.hits().stream().map(hit -> hit.node().name()).toList();
  }

  public static List<String> find(SearchIndex index, String query) throws IOException {
    return names(index.search(query, List.of(), Signals.DEFAULT_WEIGHTS, 0, 10));
  }
}
