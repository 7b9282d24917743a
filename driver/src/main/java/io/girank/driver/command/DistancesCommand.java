package io.girank.driver.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.girank.distances.DistancesMaster;
import io.girank.driver.console.Table;
import io.girank.driver.console.Terminal;
import io.girank.driver.run.Session;
import io.girank.name.Names;
import io.girank.output.RunFolder;
import io.girank.parse.Tsv;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank distances}. */
@Command(
    description = "Count the hops from a few seed nodes to every node.",
    footer = {
      "  girank distances links.tsv --seed Sun --max-distance all --top all",
      "  girank distances page-links.ttl.bz2 --seeds 256 --direction both -o distances"
    })
public final class DistancesCommand extends GraphCommand {
  @CommandLine.Mixin private SeedFile seedFile = new SeedFile();

  private record Row(String name, String hops) {}

  public DistancesCommand(Terminal terminal) {
    super(terminal, "distances", new DistancesMaster());
  }

  @Override
  protected void prepare(Session session, Configuration conf) throws IOException {
    super.prepare(session, conf);
    seedFile.store(session, conf, terminal());
  }

  @Override
  protected void print(RunFolder run) throws IOException {
    Best<Row> first = new Best<>(top(), Comparator.comparing(Row::name, Names.ORDER));
    run.forEachRow(
        row -> {
          int tab = row.start();
          while (row.bytes()[tab] != '\t') {
            tab++;
          }
          String name =
              Tsv.unescape(new String(row.bytes(), row.start(), tab - row.start(), UTF_8));
          Row bar = first.bar();
          if (bar == null || Names.ORDER.compare(name, bar.name()) < 0) {
            first.offer(
                new Row(name, new String(row.bytes(), tab + 1, row.end() - tab - 1, UTF_8)));
          }
        });
    List<String> header =
        Stream.concat(
                Stream.of("name"), run.facts().path("seeds").valueStream().map(JsonNode::asText))
            .toList();
    try (Table table = new Table(terminal(), header)) {
      for (Row row : first.sorted()) {
        table.row(
            Stream.<Object>concat(
                    Stream.of(row.name()), Stream.of(row.hops().split("\t")).map(Integer::valueOf))
                .toList());
      }
    }
    long nodes = run.facts().path("nodes").asLong();
    if (top() > 0 && top() < nodes) {
      terminal()
          .info(
              String.format(
                  Locale.ROOT,
                  "These are the first %,d of %,d nodes by name; --top all prints them all. -1 means not reached within --max-distance.",
                  top(),
                  nodes));
    }
  }
}
