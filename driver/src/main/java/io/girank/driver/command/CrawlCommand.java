package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import com.google.common.base.Suppliers;
import io.girank.api.CrawlJob;
import io.girank.api.CrawlSummary;
import io.girank.api.Runner;
import io.girank.driver.console.Exit;
import io.girank.driver.console.TablePrinter;
import io.girank.engine.option.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank crawl}. */
@Command(
    description = "Fetch web pages into WARC files, and print each address's status.",
    footer = {
      "  girank crawl bookmarks.html -o pages",
      "  girank crawl bookmarks.html -o pages --refresh 7d --contact webmaster@example.org",
      "  girank crawl https://example.org/sitemap.xml -o site --prune",
      "  girank crawl start.txt -o site --depth 3",
      "  girank crawl 'sql:SELECT url FROM DOCUMENT' --database jdbc:sqlite:site.db -o pages"
    })
public final class CrawlCommand extends Subcommand {
  private static final List<String> HEADER = List.of("url", "status");

  @CommandLine.Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "A list of addresses, a bookmark export, a table with a column of them, or a sitemap or its web address; - is standard input.")
  private List<String> inputs = new ArrayList<>();

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The crawl's folder, on this machine. A later run adds to it.")
  private String output = "";

  @CommandLine.Mixin private DatabaseFlag database = new DatabaseFlag();

  @Override
  public List<Option<?>> options() {
    return CrawlJob.to(output).options();
  }

  @Override
  public Integer call() {
    CrawlJob job = CrawlJob.to(output, inputs.toArray(String[]::new)).listener(terminal);
    forEachGiven(job::with);
    // No header is printed before a refusal.
    Supplier<TablePrinter> table = Suppliers.memoize(() -> new TablePrinter(terminal, HEADER));
    Runner.Builder builder = Runner.builder();
    database.url().ifPresent(builder::database);
    try (Runner runner = builder.open()) {
      CrawlSummary summary =
          runner.run(job.statuses((address, status) -> table.get().row(List.of(address, status))));
      table.get().close();
      terminal.message(sentence(summary));
    }
    return Exit.DONE;
  }

  private static String sentence(CrawlSummary summary) {
    String failures =
        summary.failures().entrySet().stream()
            .map(failure -> format("%s: %,d", failure.getKey(), failure.getValue()))
            .collect(Collectors.joining(", "));
    return format(
        "Pages: %,d fetched, %,d unchanged, %,d not due, %s%,d failed%s.",
        summary.fetched(),
        summary.unchanged(),
        summary.notDue(),
        summary.elsewhere() == 0
            ? ""
            : format("%,d redirected to other hosts, ", summary.elsewhere()),
        summary.failed(),
        failures.isEmpty() ? "" : " (" + failures + ")");
  }
}
