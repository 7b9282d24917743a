package io.girank.driver.command;

import io.girank.api.Row;
import io.girank.driver.console.Terminal;
import io.girank.engine.option.Option;
import io.girank.hits.Hits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank hits}. */
@Command(
    description = "Rank nodes as authorities and as hubs, by Kleinberg's HITS.",
    footer = {"  girank hits links.tsv", "  girank hits flows.csv --weighted --kind hub --top 20"})
public final class HitsCommand extends GraphCommand {
  @CommandLine.Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "Print only one of authority, hub.")
  private Hits.@Nullable Role kind;

  public HitsCommand(Terminal terminal) {
    super(terminal, Hits.ALGORITHM);
  }

  @Override
  boolean shows(Row row) {
    return kind == null || row.kind().equals(Option.spelling(kind));
  }
}
