package io.girank.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.driver.command.AlgorithmCommands;
import io.girank.driver.command.ConnectCommand;
import io.girank.driver.command.CrawlCommand;
import io.girank.driver.command.ExportCommand;
import io.girank.driver.command.IndexCommand;
import io.girank.driver.command.InspectCommand;
import io.girank.driver.command.LoadCommand;
import io.girank.driver.command.PageRankCommand;
import io.girank.driver.command.PathCommand;
import io.girank.driver.command.RecommendCommand;
import io.girank.driver.command.RelatedCommand;
import io.girank.driver.command.RepeatedFlags;
import io.girank.driver.command.RunCommand;
import io.girank.driver.command.SearchCommand;
import io.girank.driver.command.ServeCommand;
import io.girank.driver.command.StatsCommand;
import io.girank.driver.command.Subcommand;
import io.girank.driver.command.ZooKeeperCommand;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import io.girank.driver.sweep.SweepCommand;
import io.girank.engine.BadInputException;
import io.girank.output.RunFolder;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs the command, and turns whatever goes wrong into one sentence. */
@Command(
    name = "girank",
    description = "Ranks, searches and queries link graphs and folksonomies, on Apache Giraph.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  girank pagerank page-links.ttl.bz2",
      "  girank folkrank tags.csv --prefer tag:jazz",
      "  girank pagerank --help",
      "",
      "Exit status: 0 done; 1 the job failed; 2 wrong call or bad input;",
      "3 stopped at --max-iterations."
    })
public final class Girank {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @CommandLine.Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Girank() {}

  private static Map<String, Supplier<Subcommand>> commands(Terminal terminal) {
    Map<String, Supplier<Subcommand>> commands = new LinkedHashMap<>();
    commands.put("pagerank", PageRankCommand::new);
    commands.put("socialrank", AlgorithmCommands.SocialRankCommand::new);
    commands.put("adaptedrank", AlgorithmCommands.AdaptedRankCommand::new);
    commands.put("folkrank", AlgorithmCommands.FolkRankCommand::new);
    commands.put("hits", AlgorithmCommands.HitsCommand::new);
    commands.put("harmonic", AlgorithmCommands.HarmonicCommand::new);
    commands.put("components", AlgorithmCommands.ComponentsCommand::new);
    commands.put("stats", StatsCommand::new);
    commands.put("distances", AlgorithmCommands.DistancesCommand::new);
    commands.put("path", PathCommand::new);
    commands.put("run", RunCommand::new);
    commands.put("load", LoadCommand::new);
    commands.put("export", ExportCommand::new);
    commands.put("inspect", InspectCommand::new);
    commands.put("crawl", CrawlCommand::new);
    commands.put("index", IndexCommand::new);
    commands.put("search", SearchCommand::new);
    commands.put("related", RelatedCommand::new);
    commands.put("recommend", RecommendCommand::new);
    commands.put("connect", ConnectCommand::new);
    commands.put("serve", ServeCommand::new);
    commands.put("sweep", () -> new SweepCommand(name -> commandLine(terminal, name)));
    commands.put("zookeeper", ZooKeeperCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  /** Runs a command line, and returns its exit status. */
  public static int run(Terminal terminal, String... args) {
    try {
      return commandLine(terminal, args.length == 0 ? "" : args[0])
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (OutOfMemoryError e) {
      return Exit.report(terminal, e);
    } finally {
      terminal.out().flush();
    }
  }

  /** The parser. If {@code first} names a command only that one is built, which starts faster. */
  public static CommandLine commandLine(Terminal terminal, String first) {
    CommandLine line = new CommandLine(new Girank());
    line.getCommandSpec().version("girank " + RunFolder.girankVersion());
    Map<String, Supplier<Subcommand>> commands = commands(terminal);
    commands.forEach(
        (name, factory) -> {
          if (name.equals(first) || !commands.containsKey(first)) {
            CommandLine sub = factory.get().parser(terminal);
            sub.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(30)
                .footerHeading("%nExamples:%n");
            line.addSubcommand(name, sub);
          }
        });
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setExecutionStrategy(parsed -> execute(terminal, parsed))
        .setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8))
        .setParameterExceptionHandler((e, args) -> wrongCall(terminal, e))
        .setExecutionExceptionHandler((e, command, parsed) -> Exit.report(terminal, e));
  }

  private static int execute(Terminal terminal, CommandLine.ParseResult parsed) {
    try {
      RepeatedFlags.refuse(parsed);
    } catch (BadInputException e) {
      return Exit.report(terminal, e);
    }
    int status = new CommandLine.RunLast().execute(parsed);
    if (terminal.outFailed()) {
      terminal.error("Standard output cannot be written; check that its file has room.");
      return Exit.FAILED;
    }
    return status;
  }

  private static int wrongCall(Terminal terminal, ParameterException e) {
    List<String> near =
        e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
    String wayOut =
        near.isEmpty()
            ? "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'."
            : "did you mean "
                + String.join(" or ", near.subList(0, Math.min(3, near.size())))
                + "?";
    String problem =
        e instanceof UnmatchedArgumentException unmatched
                && e.getCommandLine().getParent() == null
                && !unmatched.isUnknownOption()
            ? "There is no command '" + unmatched.getUnmatched().get(0) + "'"
            : e.getMessage();
    terminal.error(problem + "; " + wayOut);
    return Exit.BAD_INPUT;
  }
}
