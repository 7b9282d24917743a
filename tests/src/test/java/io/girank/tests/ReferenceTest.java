package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.girank.driver.Girank;
import io.girank.driver.command.Flags;
import io.girank.driver.console.Terminal;
import io.girank.engine.option.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps docs/reference.md equal to the declarations. {@code -Dreference.update} rewrites it. */
class ReferenceTest {
  private static final String INTRODUCTION =
      """
      # Reference of flags and keys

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

  @Test
  void theReferencePageMatchesTheDeclarations() throws IOException {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    // A row that several commands share is listed once, under all of their names.
    Map<String, List<String>> commandsOfRow = new LinkedHashMap<>();
    Girank.commandLine(new Terminal(nowhere, nowhere, false, false), "")
        .getSubcommands()
        .forEach(
            (name, command) ->
                rows(command)
                    .forEach(
                        row ->
                            commandsOfRow
                                .computeIfAbsent(row, unused -> new ArrayList<>())
                                .add(name)));
    Map<List<String>, String> sections =
        new TreeMap<>(
            Comparator.<List<String>>comparingInt(commands -> -commands.size())
                .thenComparing(Object::toString));
    commandsOfRow.forEach((row, commands) -> sections.merge(commands, row, String::concat));

    StringBuilder page = new StringBuilder(INTRODUCTION);
    sections.forEach(
        (commands, rows) ->
            page.append("\n## ")
                .append(String.join(", ", commands))
                .append("\n\n| Flag | Key | Meaning |\n|---|---|---|\n")
                .append(rows));
    Path file = Inputs.ROOT.resolve("docs/reference.md");
    if (System.getProperty("reference.update") != null) {
      Files.writeString(file, page);
    }
    assertThat(file).content(UTF_8).isEqualTo(page.toString());
  }

  private static List<String> rows(CommandLine command) {
    List<Option<?>> declared =
        command.getCommand() instanceof Flags.Declaring declaring ? declaring.options() : List.of();
    List<String> rows = new ArrayList<>();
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
      String meaning = String.join(" ", flag.description()) + range;
      rows.add(
          Stream.of(
                  "`" + usage + "`",
                  option.map(o -> "`" + o.key() + "`").orElse(""),
                  meaning.replace("<", "&lt;"))
              .map(cell -> cell.replace("|", "\\|"))
              .collect(Collectors.joining(" | ", "| ", " |\n")));
    }
    return rows;
  }
}
