package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.driver.Girank;
import io.girank.driver.command.Subcommand;
import io.girank.driver.console.Terminal;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Keeps docs/reference.md equal to the declarations. {@code -Dreference.update} rewrites it. */
class ReferenceTest {
  private static final String INTRODUCTION =
      """
      # Reference of flags and keys

      Each command's section has all its flags. Those that many commands share are named there, and
      explained once under [Shared flags](#shared-flags). Every command also takes `-h` or `--help`.
      This page is generated from the declarations in the code.

      A flag with a key can also be set by `-D KEY=VALUE` or in a `--conf` file, and that is how
      `GiraphRunner` takes it. A flag wins over `-D`, which wins over files. As a key, a repeatable
      flag's values are joined by commas, with `\\,` for a comma and `\\\\` for a backslash in a value.
      The key `girank.input` lists the inputs in the same way.

      | Environment variable | Meaning |
      |---|---|
      | `GIRANK_HEAP` | The most heap, such as `8g`. Default: three quarters of the machine's memory |
      | `GIRANK_OPTS` | Further options for the JVM |
      | `GIRANK_CDS` | The launcher makes a class-data archive in the background after its first use. `now` makes it before the command, as for an image or a benchmark, and `off` never |
      | `JAVA_HOME` | The JDK to use. Default: `java` on the `PATH` |
      | `HADOOP_CONF_DIR` | The cluster's settings, for `--cluster` and for paths on its [file systems](file-systems.md) |
      | `HADOOP_CLASSPATH` | Further jars, such as a file system's connector |
      | `KRB5CCNAME`, `KRB5_CONFIG` | The ticket cache and the settings of [Kerberos](security.md#kerberos) |
      """;

  private static final String TABLE_HEAD = "\n| Argument | Key | Meaning |\n|---|---|---|\n";

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Reading input",
              "--database --format --encoding --separator --quotes --header --columns --strict"
                  + " --sample --language --normalize-unicode"),
          new Group(
              "Choosing links",
              "--predicate --exclude-predicate --prefix --drop-nodes --keep-nodes --drop-loops"
                  + " --undirected --redirects --normalize-iris --duplicates --weighted"),
          new Group(
              "Running a job",
              "--threads --cluster --workers --worker-memory --start-timeout --retries --conf -D"
                  + " --verbose --split-size --blocks --layout --dry-run"));

  /** Flags that are explained once, for all commands in which they mean the same. */
  private record Group(String title, String flags) {
    Stream<String> names() {
      return Stream.of(flags.split(" "));
    }

    String link() {
      return "[%s](#%s)".formatted(title, title.toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
  }

  /** The row of each flag, from the first command that has it. */
  private final Map<String, String> firstRows = new HashMap<>();

  @Test
  void theReferencePageMatchesTheDeclarations() throws IOException {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    Map<String, CommandLine> commands =
        Girank.commandLine(new Terminal(nowhere, nowhere, false, false), "").getSubcommands();
    StringBuilder page = new StringBuilder(INTRODUCTION);
    page.append(
        commands.keySet().stream()
            .map("[`%1$s`](#%1$s)"::formatted)
            .collect(joining(", ", "\nCommands: ", ".\n")));
    commands.values().forEach(command -> page.append(section(command)));
    page.append("\n## Shared flags\n");
    for (Group group : GROUPS) {
      assertThat(firstRows.keySet()).containsAll(group.names().toList());
      page.append("\n### " + group.title() + "\n" + TABLE_HEAD);
      group.names().map(firstRows::get).forEach(page::append);
    }
    Path file = Inputs.ROOT.resolve("docs/reference.md");
    if (System.getProperty("reference.update") != null) {
      Files.writeString(file, page);
    }
    assertThat(file).content(UTF_8).isEqualTo(page.toString());
  }

  private String section(CommandLine command) {
    Map<String, String> own = rows(command);
    own.forEach(firstRows::putIfAbsent);
    StringBuilder shared = new StringBuilder();
    for (Group group : GROUPS) {
      List<String> flags =
          group
              .names()
              .filter(flag -> own.containsKey(flag) && own.get(flag).equals(firstRows.get(flag)))
              .toList();
      // One flag is not worth following a link for.
      if (flags.size() > 1) {
        own.keySet().removeAll(flags);
        shared.append("- " + group.link() + ": `" + String.join("`, `", flags) + "`\n");
      }
    }
    String description = String.join(" ", command.getCommandSpec().usageMessage().description());
    return ("\n## " + command.getCommandName() + "\n\n" + description + "\n")
        + (own.isEmpty() ? "" : TABLE_HEAD + String.join("", own.values()))
        + (shared.isEmpty() ? "" : "\nIt also takes these shared flags:\n\n" + shared);
  }

  /** A table row for each positional argument, and then for each flag, by its name. */
  private static Map<String, String> rows(CommandLine command) {
    List<Option<?>> declared = command.<Subcommand>getCommand().options();
    Map<String, String> rows = new LinkedHashMap<>();
    for (PositionalParamSpec argument : command.getCommandSpec().positionalParameters()) {
      String usage = argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
      rows.put(usage, row(usage, "", String.join(" ", argument.description())));
    }
    for (OptionSpec flag : command.getCommandSpec().options()) {
      Optional<Option<?>> option =
          declared.stream()
              .filter(candidate -> candidate.flag().equals(flag.longestName()))
              .findFirst();
      String usage =
          String.join(", ", flag.names())
              + (flag.arity().max() == 0 ? "" : " " + flag.paramLabel());
      String range =
          option
              .map(Option::range)
              .filter(text -> text.contains("number"))
              .map(text -> " Takes " + text + ".")
              .orElse("");
      String key = option.map(o -> "`" + o.key() + "`").orElse("");
      rows.put(flag.longestName(), row(usage, key, String.join(" ", flag.description()) + range));
    }
    rows.remove("--help");
    return rows;
  }

  private static String row(String usage, String key, String meaning) {
    return Stream.of("`" + usage + "`", key, meaning.replace("<", "&lt;"))
        .map(cell -> cell.replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }
}
